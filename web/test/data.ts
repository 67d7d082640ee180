/** From a table to the right number. */
import { utils, write } from "@e965/xlsx";
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { onPage } from "./session";
import { calculate, click, design, give, paste, pick } from "./steps";

// Risks of 30% and 10% in halves of the population: half of the cases.
export const COUNTS = "ill,smoker,n\n1,1,30\n0,1,70\n1,0,10\n0,0,90\n";

// Smoking has Σp(RR − 1) = 0.7, and so 7/17. With the 1/101 of asbestos, all is 41.8%.
onPage("a paste replaces the example, keeps its commas, and has levels and percentages", "paper", async (page) => {
  await paste(page, "Factor\tPrevalence (%)\tRR\nSmoking, former, any, kind\t20\t1.5\nSmoking, current, any, kind\t30\t3\nAsbestos\t0.5\t3\n", "Prevalence (%)");
  assert.ok(await page.locator("#run").isHidden());
  await click(page, "#next");
  const result = await calculate(page);
  assert.match(result, /Smoking\s+41\.2%[^]*Asbestos\s+1\.0%[^]*All\s+41\.8%/);
  assert.doesNotMatch(result, /Diabetes/);
});

onPage("nothing runs on a guess, and a column of counts is asked about", "study", async (page) => {
  await give(page, "study-table", "a.csv", COUNTS);
  assert.ok((await page.locator("#run").isHidden()) && (await page.locator("#step-result").isDisabled()));
  await design(page, "cohort", [["ill", "outcome"]]);
  assert.match(await calculate(page), /Give a column the role \[Risk factor\]/);
  await design(page, "cohort", [["smoker", "factor"]]);
  assert.match(await calculate(page), /"n" looks like counts/);
  await design(page, "counts", [], "logistic");
  assert.match(await calculate(page), /All factors\s+50\.0%[^]*pafkit cohort a.csv --model logistic --outcome ill --event 1 --factor smoker=0 --count n/);
  await pick(page, "#language", "zh-CN");
  assert.match(await page.locator(".result:has-text('方法')").innerText(), /50\.0%/);
  await click(page, "#step-data");
  await give(page, "study-table", "b.csv", COUNTS);
  await click(page, "#next");
  assert.equal(await page.locator("input:checked").count(), 0);
});

const AREAS = `area,disease,factor,prevalence,rr,deaths\n${Array.from({ length: 40 }, (_, i) => `place${"abcdefgh"[i % 8] ?? ""}${"vwxyz"[i % 5] ?? ""},stroke,x,0.25,2,${1000 + i}\n`).join("")}`;

onPage("a filter takes any of 40 levels, and goes with its table, as the second files do", "burden", async (page) => {
  await give(page, "burden-cases", "a.csv", AREAS);
  assert.equal(await page.inputValue("#text-burden-risks"), "");
  await click(page, "#next");
  await page.selectOption("#field-where", "area");
  await page.selectOption("#field-where-value", "placehz");
  assert.match(await calculate(page), /All\s+1039\s+20\.0%/);
  await click(page, "#step-data");
  await give(page, "burden-risks", "r.csv", "disease,factor,rr\nstroke,x,9\n");
  await give(page, "burden-cases", "b.csv", AREAS);
  await click(page, "#next");
  await pick(page, "#field-by", "area");
  assert.match(await calculate(page), /placeav\s+All\s+1000\s+20\.0%[^]*pafkit burden b.csv --by area$/m);
});

onPage("a burden in GB18030 is read from a packed file", "burden", async (page) => {
  const text = Buffer.concat([Buffer.from("disease;factor;prevalence;rr;deaths\n"), Buffer.from("c4d4d7e4d6d0", "hex"), Buffer.from(";x;0,25;2;1000\n")]);
  await give(page, "burden-cases", "a.csv.gz", Buffer.from(gzipSync(text)));
  assert.match(await calculate(page), /脑卒中\s+All\s+1000\s+20\.0%[^]*GB18030/);
});

onPage("a workbook's accounting formats, errors and rare characters are read as they are", "study", async (page) => {
  const book = utils.book_new(utils.aoa_to_sheet([["A title"], [], ["cost", "name", "note"], [1234, "RARE", "ERROR"], [5, "𠮷", "x"]]), "Records");
  const parts = unzipSync(new Uint8Array(write(book, { type: "buffer", bookType: "xlsx" }) as Buffer));
  const change = (path: string, from: RegExp, to: string) => {
    const xml = strFromU8(parts[path] ?? new Uint8Array());
    assert.match(xml, from);
    parts[path] = strToU8(xml.replace(from, to));
  };
  change("xl/styles.xml", /(<cellXfs[^>]*><xf numFmtId=")0/, "$143");
  change("xl/worksheets/sheet1.xml", /RARE/, "&#x20000;");
  change("xl/worksheets/sheet1.xml", /t="str"><v>ERROR/, 't="e"><v>#SPILL!');
  await give(page, "study-table", "my study.xlsx", Buffer.from(zipSync(parts)));
  assert.deepEqual(await page.locator("tbody td").allInnerTexts(), ["1234", "𠀀", "#SPILL!", "5", "𠮷", "x"]);
});

onPage("the files of SPSS, Stata and SAS give one table", "study", async (page) => {
  const counts = new Set<string>();
  for (const name of ["study.sav", "study.zsav", "study-14.dta", "study-8.xpt"]) {
    await give(page, "study-table", name, readFileSync(`../src/test/resources/studies/${name}`));
    counts.add(await page.locator(".account li").nth(1).innerText());
  }
  assert.equal(counts.size, 1);
});

onPage("what cannot be read is refused", "study", async (page) => {
  for (const [content, words] of [["%PDF-1.4", "reads CSV"], ["1,".repeat(100), "up to 50 MB"], ["PK\x03\x04 damaged", "reads CSV"], ["$FL2 cut", "damaged or unfinished SPSS"]] as const) {
    await page.evaluate((text) => {
      const data = new DataTransfer();
      data.items.add(new File([text.length > 100 ? text.repeat(27e4) : text], "a.csv"));
      document.getElementById("study-table")?.dispatchEvent(new DragEvent("drop", { dataTransfer: data }));
    }, content);
    await page.waitForSelector(`.refusal:has-text("${words}")`);
  }
});
