/** A result on the page: the warnings, a sentence, the tables, and its ways out. */
import { copyForExcel, copyForWord } from "./clipboard";
import { button, download, make, say, table } from "./dom";
import { downloads, picture } from "./figure";
import type { Block, Result } from "./protocol";
import { workbook } from "./xlsx";

export function command(words: string): HTMLElement[] {
  return words ? [make("h3", {}, say("command")), make("pre", {}, words)] : [];
}

export function report(result: Result, remedy: (words: string) => void, save: HTMLElement): HTMLElement {
  const status = make("span", { role: "status" });
  const way = (key: string, work: () => Promise<void>, done = "") =>
    button(say(key), () => {
      status.textContent = "";
      work().then(
        () => (status.textContent = done),
        (fault: unknown) => (status.textContent = String(fault)),
      );
    });
  const block = ({ title, headers, lines, formats }: Block) =>
    make("div", { className: "block" }, ...(title ? [make("h3", {}, title)] : []), table(title || result.title, headers, lines, (column) => formats[column] !== "label"));
  const warnings = result.warnings.map(({ text, remedies }) =>
    make("div", { className: "warning" }, make("p", {}, make("b", {}, say("warning")), " ", text), make("p", { className: "actions" }, ...remedies.map(({ label, value }) => button(label, () => remedy(value))))),
  );
  const ways = [
    way("word", () => copyForWord(result), say("copied")),
    way("copy", () => copyForExcel(result), say("copied")),
    way("xlsx", async () => download("pafkit.xlsx", await workbook(result))),
    button(say("csv"), () => download("pafkit.csv", new Blob(["\uFEFF", result.csv], { type: "text/csv" }))),
    button(say("print"), () => print()),
  ];
  return make(
    "div",
    { className: "result" },
    make("h2", {}, result.title),
    ...warnings,
    ...result.sentences.map((sentence) => make("p", { className: "lead" }, sentence)),
    ...result.tables.map(block),
    make("p", { className: "actions" }, ...ways, save, status),
    ...result.figures.map((figure) => make("figure", {}, picture(figure), make("p", { className: "actions" }, ...downloads(figure)))),
    make("h3", {}, say("method")),
    make("p", {}, result.method),
    ...(result.notes.length ? [make("h3", {}, say("notes")), make("ul", {}, ...result.notes.map((note) => make("li", {}, note)))] : []),
    ...(result.further.length ? [make("h2", {}, say("further")), ...result.further.map(block)] : []),
    ...command(result.command),
  );
}
