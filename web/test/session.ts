/** A user's steps on the page, in Chromium from file://. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { launch } from "./browser";
import { idle } from "./steps";

export const ADDRESS = pathToFileURL(resolve(process.env.PAFKIT_PAGE ?? "target/pafkit.html")).href;
const browser = await launch();
after(() => browser.close());

/** Runs steps on a fresh page, which must make no request and log no error. */
export function onPage(name: string, job: string, steps: (page: Page) => Promise<void>, locale = "en-US", width = 1280): void {
  void test(name, async () => {
    const context = await browser.newContext({ locale, viewport: { width, height: 800 }, permissions: ["clipboard-read", "clipboard-write"] });
    const page = await context.newPage();
    const faults: string[] = [];
    context.on("request", (request) => request.url() === ADDRESS || /^(blob|data):/.test(request.url()) || faults.push(request.url()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(ADDRESS);
    await page.click(`#tab-${job}`);
    page.setDefaultTimeout(20_000);
    await idle(page);
    await steps(page);
    assert.deepEqual(faults, []);
    await context.close();
  });
}

export async function downloaded(page: Page, name: string): Promise<Buffer> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name }).first().click();
  return readFileSync(await (await download).path());
}
