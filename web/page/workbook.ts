/** Hands an .xlsx workbook's cells to the core, which decides what they mean. */
import { read, type CellObject, type WorkSheet } from "@e965/xlsx";
import * as core from "pafkit-core";

const ERRORS: Record<number, string> = { 0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!" };

function cell(column: number, { t: type, v: value, f: formula, z: format }: CellObject): void {
  if (type === "e") {
    core.text(column, ERRORS[Number(value)] ?? "#N/A");
  } else if (formula !== undefined && (type === "z" || value === undefined)) {
    core.noValue(column);
  } else if (type === "n" && typeof value === "number") {
    // The library has no code for the East Asian built-in formats, which are dates.
    core.number(column, value, String(format ?? "yyyy-mm-dd"));
  } else if (type === "b") {
    core.text(column, value ? "TRUE" : "FALSE");
  } else if (type !== "z" && value !== undefined) {
    core.text(column, String(value));
  }
}

function cells(sheet: WorkSheet): void {
  sheet["!data"]?.forEach((row, index) => {
    row.forEach((one, column) => cell(column, one));
    const look = sheet["!rows"]?.[index];
    core.endRow(index + 1, look?.hidden === true || look?.hpt === 0);
  });
  sheet["!merges"]?.forEach(({ s: from, e: to }) => core.merged(from.c, from.r + 1, to.r + 1));
}

/** Gives the names of the visible sheets. It throws on what is no sound .xlsx. */
export function handOver(bytes: Uint8Array): string[] {
  const book = read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellStyles: true, sheetStubs: true, WTF: false });
  if (book.bookType !== "xlsx") {
    throw new Error("another format");
  }
  const isHidden = (index: number) => Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
  book.SheetNames.forEach((name, index) => {
    const sheet = book.Sheets[name];
    if (sheet === undefined) {
      throw new Error("a damaged sheet");
    }
    core.beginSheet(name, isHidden(index), book.Workbook?.WBProps?.date1904 === true);
    cells(sheet);
  });
  return book.SheetNames.filter((_, index) => !isHidden(index));
}
