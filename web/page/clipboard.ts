/** A result for the clipboard: formatted for Word, and as numbers for Excel. */
import { escaped, say } from "./dom";
import type { Block, Result } from "./protocol";

/** A journal's table, with three rules. The number format keeps a label a text if it is pasted into Excel after all. */
function table({ title, headers, formats, lines }: Block): string {
  const cell = (tag: string, text: string, column: number, style: string) => `<${tag} style="padding:2pt 6pt;text-align:${formats[column] === "label" ? "left" : "right"};${style}">${escaped(text)}</${tag}>`;
  const rule = "1pt solid black;";
  const asText = "mso-number-format:'\\@';";
  const head = headers.map((text, j) => cell("th", text, j, `border-top:${rule}border-bottom:${rule}${asText}`));
  const rows = lines.map(({ strong, cells, numbers }, i) => cells.map((text, j) => cell("td", text, j, (strong ? "font-weight:bold;" : "") + (numbers[j] === null ? asText : "") + (i === lines.length - 1 ? `border-bottom:${rule}` : ""))));
  return `${title ? `<p><b>${escaped(title)}</b></p>` : ""}<table style="border-collapse:collapse;font-size:9pt">${[head, ...rows].map((row) => `<tr>${row.join("")}</tr>`).join("")}</table>`;
}

export function copyForWord(result: Result): Promise<void> {
  const paragraphs = (texts: string[]) => texts.map((text) => `<p>${escaped(text)}</p>`);
  const html = [...paragraphs([...result.warnings.map(({ text }) => `${say("warning")} ${text}`), ...result.sentences]), ...result.tables.map(table), ...paragraphs([result.method, ...result.notes])].join("");
  return navigator.clipboard.write([new ClipboardItem({ "text/html": new Blob([html], { type: "text/html" }), "text/plain": new Blob([result.cells], { type: "text/plain" }) })]);
}

/** The core writes decimal points, which an Excel set to decimal commas would misread. */
export function copyForExcel({ cells }: Result): Promise<void> {
  const comma = (0.5).toLocaleString().includes(",");
  return navigator.clipboard.writeText(comma ? cells.replace(/(^|[\t\n])(-?\d+)\.(\d+(?:E[-+]?\d+)?)(?=$|[\t\n])/g, "$1$2,$3") : cells);
}
