/** Prints the seconds that the page works, from a CSV of the simulated cohort to its Cox table: the least of three fresh pages. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "./browser";

const FACTORS = ["smoking=never", ...["alcohol", "low_fruit", "low_bmi", "low_education", "family_history", "bronchitis"].map((name) => `${name}=0`)];
const OPTIONS = ["--model cox --outcome cancer --time years", ...FACTORS.map((factor) => `--factor ${factor}`), ...["age", "income", "tea", "activity"].map((name) => `--adjust ${name}`)];

const browser = await launch();
let least = Infinity;
for (let round = 0; round < 3; round++) {
  const page = await browser.newPage();
  const shown = (selector: string) => page.waitForFunction((wanted) => document.querySelector(wanted), `section[aria-busy=false] ${selector}`);
  await page.goto(pathToFileURL(resolve("target/pafkit.html")).href);
  await page.click("#tab-study");
  await shown(".account");
  const start = performance.now();
  await page.setInputFiles("#study-table input[type=file]", process.argv[2] ?? "");
  await shown("#run[hidden]");
  await page.setInputFiles("#saved input", { name: "options.txt", mimeType: "", buffer: Buffer.from(OPTIONS.join("\n")) });
  await shown(".line");
  await page.dispatchEvent("#run", "click");
  await shown("svg");
  least = Math.min(least, (performance.now() - start) / 1000);
  await page.close();
}
console.log(least);
await browser.close();
