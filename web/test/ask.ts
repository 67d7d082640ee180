/** Puts the requests in one file to the page's worker in Chromium, and writes its answers to another, a line each. */
import { readFileSync, writeFileSync } from "node:fs";
import type { Reply } from "../page/protocol";
import { launch } from "./browser";

interface Asked {
  language: string;
  request: { inputs?: { content: string | Uint8Array }[] };
}

const [from = "", to = ""] = process.argv.slice(2);
const browser = await launch();
const page = await browser.newPage();
const answers = await page.evaluate(
  async ([script, text]) => {
    const worker = new Worker(URL.createObjectURL(new Blob([script])));
    const all: string[] = [];
    for (const asked of JSON.parse(text) as Asked[]) {
      asked.request.inputs?.forEach((input) => (input.content = new TextEncoder().encode(String(input.content))));
      const answer = new Promise<string>((resolve) => {
        worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => "progress" in data || resolve("answer" in data ? data.answer : data.fault));
      });
      worker.postMessage(asked);
      all.push(await answer);
    }
    return all;
  },
  [readFileSync("target/worker.js", "utf8"), readFileSync(from, "utf8")] as const,
);
writeFileSync(to, answers.join("\n"));
await browser.close();
