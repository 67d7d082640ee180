/** A result's warnings, and its ways out of the page. */
import { read, utils } from "@e965/xlsx";
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { COUNTS } from "./data";
import { downloaded, onPage } from "./session";
import { calculate, click, design, give, paste } from "./steps";

// By Levin's formula the fractions are 0.2 and 0.5, and so 0.6 together.
onPage("a result goes out as numbers, and its labels as text", "paper", async (page) => {
  await paste(page, "name\tP (%)\tRR\n=1+1\t25\t2 (1.5-3)\n<img src=x>\t50\t3\n", "P (%)");
  await click(page, "#next");
  assert.match(await calculate(page), /60\.0% \(55\.6% to 66\.7%\)[^]*<img src=x>\s+50\.0%[^]*All\s+60\.0%/);
  assert.match((await downloaded(page, "Download CSV")).toString(), /\n'=1\+1,0\.2,/);
  assert.match((await downloaded(page, "SVG")).toString(), /&lt;img src=x&gt;/);
  const png = await downloaded(page, "PNG");
  assert.ok(png.readUInt32BE(16) > 2000);
  assert.equal(png.readUInt32BE(png.indexOf("pHYs") + 4), 11811);
  await page.getByRole("button", { name: "Copy for Excel" }).click();
  await page.waitForSelector(':text-is("Copied.")');
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /\n'=1\+1\t0\.2\t/);
  await page.getByRole("button", { name: "Copy for Word" }).click();
  await page.waitForSelector(':text-is("Copied.")');
  assert.match(await page.evaluate(async () => (await (await navigator.clipboard.read())[0]?.getType("text/html"))?.text() ?? ""), /<table[^]*border-top[^]*&lt;img src=x&gt;[^]*60\.0%/);
  const sheet = read(await downloaded(page, "Download .xlsx")).Sheets.Result ?? {};
  assert.deepEqual(utils.sheet_to_json<unknown[]>(sheet, { header: 1 }).find((row) => row[0] === "=1+1")?.slice(0, 2), ["=1+1", 0.2]);
});

// The risk is lowest at the middle dose.
const CURVED = `ill,dose,n\n${[45, 25, 12, 10, 14, 30, 55].map((cases, dose) => `1,${dose},${5 * cases}\n0,${dose},${500 - 5 * cases}\n`).join("")}`;

onPage("a warning leads, its remedy is a button, and the table is in view", "study", async (page) => {
  await give(page, "study-table", "a.csv", CURVED);
  await design(page, "counts", [["ill", "outcome"], ["dose", "measured", "3"]], "logistic");
  assert.match(await calculate(page), /Warning: The effect of "dose" is curved/);
  assert.doesNotMatch(await page.locator(".warning").first().innerText(), /--/);
  await page.screenshot({ path: "target/screens/warning.png" });
  assert.ok(await page.locator(".result tbody tr").first().evaluate((row) => row.getBoundingClientRect().bottom < innerHeight));
  await click(page, '.warning button:has-text(": dose")');
  assert.match(await page.locator("main pre").innerText(), /--spline dose/);
  assert.equal(await page.locator("svg polygon").count(), 1);
  writeFileSync("target/screens/report.xlsx", await downloaded(page, "Download .xlsx"));
  await page.pdf({ path: "target/screens/report.pdf" });
});

onPage("options are saved without records and opened again, and a reload asks first", "study", async (page) => {
  await give(page, "study-table", "a.csv", COUNTS);
  await design(page, "counts", [["ill", "outcome"], ["smoker", "factor"]], "logistic");
  await calculate(page);
  const buffer = await downloaded(page, "Save the options");
  assert.match(buffer.toString(), /^#.*\n(--.*\n){5}$/);
  await click(page, "#step-data");
  const open = () => page.setInputFiles("#saved input", { name: "o.txt", mimeType: "", buffer });
  await give(page, "study-table", "b.csv", COUNTS.replace("smoker", "drinker"));
  await open();
  await page.waitForSelector('.refusal:has-text("no such column")');
  await give(page, "study-table", "c.csv", COUNTS);
  await open();
  await page.waitForSelector("section[aria-busy=false] .line");
  assert.match(await calculate(page), /All factors\s+50\.0%/);
  assert.equal(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))), false);
  await click(page, "#step-data");
  page.once("dialog", (dialog) => void dialog.accept());
  await click(page, "#restore");
  assert.match(await calculate(page), /cohort\.csv/);
});
