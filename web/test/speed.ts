/** Prints the seconds from choosing a CSV of the simulated cohort to its Cox table, the least of three fresh pages. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "./browser";

const browser = await launch();
let least = Infinity;
for (let round = 0; round < 3; round++) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(resolve("target/pafkit.html")).href);
  await page.click("#tab-study");
  await page.waitForSelector("main svg");
  await page.selectOption('#option-factor label:has(span:text-is("tea")) select', "");
  for (const column of ["income", "tea", "activity"]) {
    await page.locator("#option-adjust").getByLabel(column).check();
  }
  const start = performance.now();
  await page.setInputFiles("input[type=file]", process.argv[2] ?? "");
  await page.waitForSelector(':text("61500 rows")');
  await page.click("button.main");
  await page.waitForSelector("main svg");
  least = Math.min(least, (performance.now() - start) / 1000);
  await page.close();
}
console.log(least);
await browser.close();
