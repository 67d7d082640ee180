/** A whole result as a workbook of values: the main tables, the further ones, and the figures. */
import { strToU8, zipSync } from "fflate";
import { escaped, say } from "./dom";
import { DOTS_PER_INCH, png } from "./figure";
import type { Block, Result } from "./protocol";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATED = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument";
const EMU_PER_INCH = 914_400;

/** Block.Format's, as built-in number formats or those of this file. */
const FORMATS: Record<string, number> = { label: 0, text: 0, percent: 164, count: 3, amount: 4, fine: 165 };
const FONTS = ["", "<b/>", '<b/><sz val="14"/><color rgb="FF1F4E79"/>', '<color rgb="FFB3261E"/>'].map((font) => `<font>${font.replace(/(?=<color|$)/, font.includes("<sz") ? "" : '<sz val="10"/>')}<name val="Arial"/></font>`);

/** The cell formats that are in use, by their XML. */
class Styles {
  private readonly all = ["<xf/>"];

  of({ font = 0, format = 0, header = false, right = false, wrap = false }): number {
    const xf = `<xf numFmtId="${format}" fontId="${font}" fillId="${header ? 2 : 0}" borderId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${right ? "right" : "left"}" vertical="top" wrapText="${Number(wrap)}"/></xf>`;
    return this.all.includes(xf) ? this.all.indexOf(xf) : this.all.push(xf) - 1;
  }

  xml(): string {
    const fills = ['<patternFill patternType="none"/>', '<patternFill patternType="gray125"/>', '<patternFill patternType="solid"><fgColor rgb="FFE4ECF4"/></patternFill>'].map((fill) => `<fill>${fill}</fill>`);
    return `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="0.0000##"/></numFmts><fonts>${FONTS.join("")}</fonts><fills>${fills.join("")}</fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${this.all.join("")}</cellXfs></styleSheet>`;
  }
}

/** In digits. An East Asian character takes two. */
const width = (text: string) => text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0);
const letters = (column: number): string => (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

class Sheet {
  private readonly rows: string[] = [];
  private readonly merged: string[] = [];
  private readonly widths: number[] = Array<number>(6).fill(12);

  constructor(
    private readonly styles: Styles,
    blocks: Block[],
  ) {
    for (const { headers, lines } of blocks) {
      const texts = (j: number) => [...(headers[j] ?? "").split(" "), ...lines.map(({ cells }) => cells[j] ?? "")];
      headers.forEach((_, j) => (this.widths[j] = texts(j).reduce((most, text) => Math.max(most, Math.min(45, width(text) + 3)), this.widths[j] ?? 12)));
    }
  }

  private row(cells: [string | number, number][], lines = 1): void {
    const number = this.rows.length + 1;
    const xml = cells.map(([value, style], j) => `<c r="${letters(j)}${number}" s="${style}"${typeof value === "number" ? `><v>${value}</v>` : value ? ` t="inlineStr"><is><t xml:space="preserve">${escaped(value).replace(/_(?=x[\dA-Fa-f]{4}_)/g, "_x005F_")}</t></is>` : ">"}</c>`);
    this.rows.push(`<row r="${number}"${lines > 1 ? ` ht="${Math.min(409, 2 + 13.5 * lines)}" customHeight="1"` : ""}>${xml.join("")}</row>`);
  }

  paragraph(text: string, font = 0): void {
    this.row([[text, this.styles.of({ font, wrap: font !== 2 })]], Math.ceil(width(text) / this.widths.reduce((sum, one) => sum + one)));
    this.merged.push(`<mergeCell ref="A${this.rows.length}:${letters(this.widths.length - 1)}${this.rows.length}"/>`);
  }

  table({ title, headers, formats, lines }: Block): void {
    const height = (texts: string[], room: number) => Math.max(...texts.map((text, j) => Math.ceil((room * width(text)) / (this.widths[j] ?? 12))));
    this.row([]);
    if (title) {
      this.paragraph(title, 1);
    }
    this.row(headers.map((text, j) => [text, this.styles.of({ font: 1, header: true, right: formats[j] !== "label", wrap: true })]), height(headers, 1.3));
    for (const { strong, cells, numbers } of lines) {
      const style = (j: number) => this.styles.of({ font: Number(strong), format: FORMATS[formats[j] ?? ""] ?? 0, right: formats[j] !== "label", wrap: true });
      this.row(cells.map((text, j) => [numbers[j] ?? text, style(j)]), height(cells, 1));
    }
  }

  xml(drawn = false): string {
    const columns = this.widths.map((one, j) => `<col min="${j + 1}" max="${j + 1}" width="${one}" customWidth="1"/>`);
    return `<worksheet ${MAIN} xmlns:r="${RELATED}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews><cols>${columns.join("")}</cols><sheetData>${this.rows.join("")}</sheetData>${this.merged.length ? `<mergeCells>${this.merged.join("")}</mergeCells>` : ""}<pageSetup paperSize="9" fitToHeight="0" orientation="${drawn ? "portrait" : "landscape"}"/>${drawn ? '<drawing r:id="r0"/>' : ""}</worksheet>`;
  }
}

function relations(targets: [type: string, target: string][]): string {
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, target], i) => `<Relationship Id="r${i}" Type="${RELATED}/${type}" Target="${target}"/>`).join("")}</Relationships>`;
}

/** The images one under another, at their true size. */
function drawing(images: Uint8Array[], titles: string[]): string {
  let top = 0;
  const anchors = images.map((image, i) => {
    const [across = 0, down = 0] = [16, 20].map((at) => (new DataView(image.buffer).getUint32(at) * EMU_PER_INCH) / DOTS_PER_INCH);
    const y = top;
    top += down + EMU_PER_INCH / 4;
    return `<absoluteAnchor><pos x="0" y="${y}"/><ext cx="${across}" cy="${down}"/><pic><nvPicPr><cNvPr id="${i + 2}" name="Figure ${i + 1}" descr="${escaped(titles[i] ?? "")}"/><cNvPicPr/></nvPicPr><blipFill><a:blip r:embed="r${i}"/><a:stretch><a:fillRect/></a:stretch></blipFill><spPr><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></spPr></pic><clientData/></absoluteAnchor>`;
  });
  return `<wsDr xmlns="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:r="${RELATED}">${anchors.join("")}</wsDr>`;
}

export async function workbook(result: Result): Promise<Blob> {
  const styles = new Styles();
  const main = new Sheet(styles, result.tables);
  main.paragraph(result.title, 2);
  result.warnings.forEach(({ text }) => main.paragraph(`${say("warning")} ${text}`, 3));
  result.sentences.forEach((text) => main.paragraph(text, 1));
  result.tables.forEach((block) => main.table(block));
  ["", result.method, ...result.notes, result.command].forEach((text) => main.paragraph(text));
  const further = new Sheet(styles, result.further);
  result.further.forEach((block) => further.table(block));
  const sheets = [["figures", new Sheet(styles, []).xml(true)], ["result", main.xml()], ["further", further.xml()]] as const;
  const used = [sheets[1], ...(result.further.length ? [sheets[2]] : []), sheets[0]];
  const images = await Promise.all(result.figures.map(async (figure) => new Uint8Array(await (await png(figure)).arrayBuffer())));
  const types = [["workbook", "spreadsheetml.sheet.main"], ["styles", "spreadsheetml.styles"], ["drawing", "drawing"], ...used.map(([name]) => [name, "spreadsheetml.worksheet"] as const)] as const;
  const parts: Record<string, string> = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="png" ContentType="image/png"/>${types.map(([name, type]) => `<Override PartName="/xl/${name}.xml" ContentType="${TYPE}.${type}+xml"/>`).join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATED}"><bookViews><workbookView/></bookViews><sheets>${used.map(([name], i) => `<sheet name="${escaped(say(name))}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations([...used.map(([name]): [string, string] => ["worksheet", `${name}.xml`]), ["styles", "styles.xml"]]),
    ...Object.fromEntries(used.map(([name, xml]) => [`xl/${name}.xml`, xml])),
    "xl/_rels/figures.xml.rels": relations([["drawing", "drawing.xml"]]),
    "xl/drawing.xml": drawing(images, result.figures.map(({ title }) => title)),
    "xl/_rels/drawing.xml.rels": relations(images.map((_, i) => ["image", `media/${i}.png`])),
    "xl/styles.xml": styles.xml(),
  };
  const files = [...Object.entries(parts).map(([path, xml]) => [path, strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)] as const), ...images.map((image, i) => [`xl/media/${i}.png`, image] as const)];
  return new Blob([new Uint8Array(zipSync(Object.fromEntries(files)))], { type: `${TYPE}.spreadsheetml.sheet` });
}
