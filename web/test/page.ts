/** Each job, clicked through in Chromium from file://. Screenshots go to target/screens. */
import { utils, write } from "@e965/xlsx";
import axe from "axe-core";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { launch } from "./browser";

const ADDRESS = pathToFileURL(resolve(process.env.PAFKIT_PAGE ?? "target/pafkit.html")).href;
const browser = await launch();
after(() => browser.close());

/** Runs steps on a fresh page, which must make no request and log no error. */
function onPage(name: string, job: string, steps: (page: Page) => Promise<void>, locale = "en-US", width = 1280): void {
  void test(name, async () => {
    const context = await browser.newContext({ locale, viewport: { width, height: 800 }, permissions: ["clipboard-read", "clipboard-write"] });
    const page = await context.newPage();
    const faults: string[] = [];
    context.on("request", (request) => request.url() === ADDRESS || /^(blob|data):/.test(request.url()) || faults.push(request.url()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(ADDRESS);
    await page.click(`#tab-${job}`);
    await page.waitForSelector("main svg");
    await steps(page);
    assert.deepEqual(faults, []);
    await context.close();
  });
}

async function downloaded(page: Page, name: string): Promise<Buffer> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name }).first().click();
  return readFileSync(await (await download).path());
}

async function calculate(page: Page, shown: string): Promise<string> {
  await page.waitForSelector(`section[aria-busy=false] th:text-is("${shown}")`);
  await page.click("button.main");
  return page.locator(".result:not(:empty), .refusal").innerText();
}

function give(page: Page, slot: string, name: string, buffer: Buffer): Promise<void> {
  return page.setInputFiles(`#${slot} input[type=file]`, { name, mimeType: "", buffer });
}

for (const [locale, width] of [["en-US", 1280], ["zh-CN", 390], ["zh-TW", 1280]] as const) {
  for (const job of ["paper", "study", "burden", "nomogram"]) {
    const look = async (page: Page) => {
      await page.screenshot({ path: `target/screens/${job}-${locale}.png`, fullPage: true });
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "it scrolls sideways");
      await page.evaluate(axe.source);
      const found = await page.evaluate<axe.AxeResults>("document.querySelectorAll('main details').forEach(more => more.open = true), axe.run({preload: false})");
      assert.deepEqual(found.violations.filter(({ impact }) => impact === "serious" || impact === "critical").map(({ id, nodes }) => [id, nodes[0]?.html]), []);
    };
    onPage(`${job} opens on an example in ${locale}`, job, look, locale, width);
  }
}

// By Levin's formula the fractions are 0.2 and 0.5, and so 0.6 together.
onPage("a pasted table goes out as numbers, and its labels as text", "paper", async (page) => {
  await page.fill("textarea", "name\tP (%)\tRR\n=1+1\t25\t2 (1.5-3)\n<img src=x>\t50\t3\n");
  assert.match(await calculate(page, "P (%)"), /<img src=x>\s+50\.0%[^]*All\s+60\.0%/);
  assert.match((await downloaded(page, "Download CSV")).toString(), /\n'=1\+1,0\.2,/);
  assert.match((await downloaded(page, "SVG")).toString(), /&lt;img src=x&gt;/);
  assert.ok((await downloaded(page, "PNG")).readUInt32BE(16) > 2000);
  await page.getByRole("button", { name: "Copy for Excel" }).click();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /\n'=1\+1\t0\.2\t/);
});

// Risks of 30% and 10% in halves of the population: half of the cases.
const COUNTS = [["ill", "smoker", "n"], [1, 1, 30], [0, 1, 70], [1, 0, 10], [0, 0, 90]];

onPage("a workbook is analysed, and a refusal stands by its option and loses nothing", "study", async (page) => {
  const book = utils.book_new(utils.aoa_to_sheet([["A title"], [], ...COUNTS]), "Records");
  await give(page, "study-table", "my study.xlsx", write(book, { type: "buffer", bookType: "xlsx" }) as Buffer);
  await page.waitForSelector('th:text-is("smoker")');
  await page.click("main summary");
  await page.selectOption("#option-count select", "n");
  await page.selectOption("#option-survey-strata select", "n");
  await calculate(page, "smoker");
  assert.equal(await page.locator("#option-count .refusal").count(), 1);
  await page.selectOption("#option-survey-strata select", "");
  assert.match(await calculate(page, "smoker"), /All factors\s+50\.0%[^]*pafkit cohort "my study.xlsx" --model logistic --outcome ill --factor smoker=0 --count n/);
  await page.selectOption("#language", "zh-CN");
  assert.match(await page.locator(".result:has-text('方法')").innerText(), /50\.0%/);
});

onPage("a burden in GB18030 replaces all three tables of the example", "burden", async (page) => {
  const stroke = Buffer.from("c4d4d7e4d6d0", "hex");
  await give(page, "burden-cases", "a.csv", Buffer.concat([Buffer.from("disease;factor;prevalence;rr;deaths\n"), stroke, Buffer.from(";x;0,25;2;1000\n")]));
  assert.match(await calculate(page, "prevalence"), /脑卒中\s+All\s+1000\s+20\.0%[^]*GB18030/);
});

onPage("what cannot be read is refused", "study", async (page) => {
  for (const [content, words] of [["%PDF-1.4", "reads CSV"], ["1,".repeat(100), "up to 50 MB"], ["PK\x03\x04 damaged", "reads CSV"]] as const) {
    await page.evaluate((text) => {
      const data = new DataTransfer();
      data.items.add(new File([text.length > 100 ? text.repeat(27e4) : text], "a.csv"));
      document.getElementById("study-table")?.dispatchEvent(new DragEvent("drop", { dataTransfer: data }));
    }, content);
    await page.waitForSelector(`.refusal:has-text("${words}")`);
  }
});

onPage("work can be cancelled and done again", "burden", async (page) => {
  await page.click("main summary");
  await page.fill("#option-draws input", "1000000");
  await page.fill("#option-correlation input", "0.5");
  await page.click("button.main");
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.waitForSelector(':text("Cancelled.")');
  await page.fill("#option-draws input", "0");
  assert.match(await calculate(page, "deaths"), /No limits were drawn/);
});

onPage("the index line is dragged, and the page prints at true size", "nomogram", async (page) => {
  await page.getByLabel("Greatest relative risk").fill("11");
  await page.waitForSelector('pre:has-text("1.5:11")');
  const scale = await page.locator("line.scale.rr").evaluate((line) => line.getBoundingClientRect().toJSON() as DOMRect);
  await page.mouse.move(scale.x, scale.y + 200);
  await page.mouse.down();
  await page.mouse.move(scale.x, scale.y - 20, { steps: 4 });
  await page.mouse.up();
  // At the top of the scale, 0.15 × 10 / (1 + 0.15 × 10).
  await page.waitForSelector(':text-is("PAF = 60.00%")');
  await page.emulateMedia({ media: "print" });
  const ruler = await page.locator("line.ruler:not(.tick)").evaluate((line) => line.getBoundingClientRect().width);
  assert.ok(Math.abs(ruler - (100 * 96) / 25.4) < 1, `the ruler has ${ruler} pixels`);
  const pdf = (await page.pdf({ preferCSSPageSize: true, path: "target/screens/nomogram.pdf" })).toString("latin1");
  assert.deepEqual(pdf.match(/MediaBox \[0 0 84\d/g)?.length, 1);
});

void test("the policy forbids every connection", () => {
  assert.match(readFileSync(new URL(ADDRESS), "utf8"), /content="default-src 'none';(?![^"]*connect-src)/);
});
