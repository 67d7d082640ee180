/** Hands an .xlsx workbook's cells to the core, which decides what they mean. It reads what the command's XlsxSheets does. */
import { unzipSync } from "fflate";
import * as core from "pafkit-core";
import { SaxesParser } from "saxes";

export class TooLarge extends Error {}

const MOST_UNPACKED = 250 * 2 ** 20;

type Attributes = Record<string, string | undefined>;
type Parts = Record<string, Uint8Array | undefined>;

interface Look {
  format: number;
  code: string;
  struck: boolean;
  indent: number;
}

const PLAIN: Look = { format: 0, code: "", struck: false, indent: 0 };
const isTrue = (value?: string) => value === "1" || value === "true";
const local = (name: string) => name.slice(name.indexOf(":") + 1);

/** Goes through a part's elements, by their names without a prefix. */
function walk(part: Uint8Array | undefined, open: (name: string, at: Attributes) => void, close?: (name: string) => void, text?: (text: string) => void): void {
  if (part === undefined) {
    throw new Error("a part is missing");
  }
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on("opentag", (tag) => open(local(tag.name), tag.attributes));
  parser.on("closetag", (tag) => close?.(local(tag.name)));
  parser.on("text", (words) => text?.(words));
  parser.on("cdata", (words) => text?.(words));
  parser.write(new TextDecoder("utf-8", { fatal: true }).decode(part)).close();
}

/** The text of a cell or a shared string, without phonetic hints. */
class Content {
  formula = false;
  private words = "";
  private inValue = false;
  private phonetic = false;
  private raisedFrom = -1;

  open(name: string, at: Attributes): void {
    this.formula ||= name === "f";
    // An inline string may have a value too, which says the same.
    this.words = name === "is" || name === "v" ? "" : this.words;
    this.raisedFrom = name === "vertAlign" && at.val === "superscript" ? this.words.length : this.raisedFrom;
    this.phonetic ||= name === "rPh";
    this.inValue = !this.phonetic && (name === "v" || name === "t");
  }

  close(name: string): void {
    if (name === "r" && this.raisedFrom >= 0) {
      this.words = this.words.slice(0, this.raisedFrom) + core.raised(this.words.slice(this.raisedFrom));
      this.raisedFrom = -1;
    }
    this.phonetic &&= name !== "rPh";
    this.inValue = false;
  }

  add(words: string): void {
    this.words += this.inValue ? words : "";
  }

  text(): string {
    return this.words.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

function sharedStrings(part: Uint8Array): string[] {
  const strings: string[] = [];
  let content = new Content();
  walk(
    part,
    (name, at) => (name === "si" ? (content = new Content()) : content.open(name, at)),
    (name) => (name === "si" ? strings.push(content.text()) : content.close(name)),
    (words) => content.add(words),
  );
  return strings;
}

function looks(part: Uint8Array): Look[] {
  const codes = new Map<number, string>();
  const struck: boolean[] = [];
  const all: Look[] = [];
  let list = "";
  const open = (name: string, at: Attributes) => {
    const place = `${list} ${name}`;
    const format = Number(at.numFmtId ?? 0);
    if (["numFmts", "fonts", "cellXfs"].includes(name) && list === "") {
      list = name;
    } else if (place === "numFmts numFmt") {
      codes.set(format, at.formatCode ?? "");
    } else if (place === "fonts font") {
      struck.push(false);
    } else if (place === "fonts strike") {
      struck[struck.length - 1] = isTrue(at.val ?? "1");
    } else if (place === "cellXfs xf") {
      all.push({ format, code: codes.get(format) ?? "", struck: struck[Number(at.fontId ?? 0)] ?? false, indent: 0 });
    } else if (place === "cellXfs alignment") {
      Object.assign(all.at(-1) ?? {}, { indent: Number(at.indent ?? 0) });
    }
  };
  walk(part, open, (name) => (list = name === list ? "" : list));
  return all;
}

/** From 0, of an address such as AB7; −1 of none. */
function columnOf(address = ""): number {
  return (address.match(/[A-Z]/g) ?? []).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
}

function cell(column: number, type: string, content: Content, look: Look, strings: string[]): void {
  const value = content.text();
  if ((value || content.formula) && (look.struck || look.indent)) {
    core.look(look.struck, look.indent);
  }
  if (!value) {
    if (content.formula && type !== "str") {
      core.noValue(column);
    }
  } else if (type === "n") {
    core.number(column, Number(value), look.format, look.code);
  } else {
    const text = type === "s" ? strings[Number(value)] : type === "b" ? (value === "1" ? "TRUE" : "FALSE") : value;
    if (text === undefined) {
      throw new Error("a string is missing");
    }
    core.text(column, text);
  }
}

function cells(part: Uint8Array | undefined, strings: string[], styles: Look[]): void {
  let [row, column, hidden] = [0, -1, false];
  let attributes: Attributes = {};
  let content: Content | undefined;
  const open = (name: string, at: Attributes) => {
    if (content) {
      content.open(name, at);
    } else if (name === "c") {
      [column, attributes, content] = [at.r ? columnOf(at.r) : column + 1, at, new Content()];
    } else if (name === "row") {
      [row, column, hidden] = [Number(at.r ?? row + 1), -1, isTrue(at.hidden) || at.ht === "0"];
    } else if (name === "mergeCell") {
      const [first = 0, last = first] = at.ref?.match(/\d+/g)?.map(Number) ?? [];
      core.merged(columnOf(at.ref?.split(":")[0]), first, last);
    }
  };
  const close = (name: string) => {
    if (content && name === "c") {
      cell(column, attributes.t ?? "n", content, styles[Number(attributes.s ?? 0)] ?? PLAIN, strings);
      content = undefined;
    } else if (name === "row") {
      core.endRow(row, hidden);
    }
    content?.close(name);
  };
  walk(part, open, close, (words) => content?.add(words));
}

/** A part's relations, each with the path that it leads to. */
function relations(parts: Parts, path: string): { id: string; type: string; path: string }[] {
  const found: { id: string; type: string; path: string }[] = [];
  walk(parts[path.replace(/[^/]*$/, "_rels/$&.rels")], (_, { Id: id, Type: type, Target: target }) => {
    if (id && type && target) {
      found.push({ id, type: type.replace(/.*\//, ""), path: decodeURI(new URL(target, `file:///${path}`).pathname.slice(1)) });
    }
  });
  return found;
}

/** Gives the names of the visible sheets. It throws on what is no sound .xlsx. */
export function handOver(bytes: Uint8Array): string[] {
  let size = 0;
  const parts: Parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if ((size += originalSize) > MOST_UNPACKED) {
        throw new TooLarge();
      }
      return /\.(xml|rels)$/.test(name);
    },
  });
  const main = relations(parts, "").find(({ type }) => type === "officeDocument")?.path ?? "";
  const linked = relations(parts, main);
  const ofType = <T>(wanted: string, read: (part: Uint8Array) => T[]) => linked.filter(({ type }) => type === wanted).flatMap(({ path }) => read(parts[path] ?? new Uint8Array()));
  const [strings, styles] = [ofType("sharedStrings", sharedStrings), ofType("styles", looks)];
  const visible: string[] = [];
  let from1904 = false;
  walk(parts[main], (name, at) => {
    from1904 ||= name === "workbookPr" && isTrue(at.date1904);
    if (name === "sheet") {
      const id = Object.entries(at).find(([key]) => local(key) === "id")?.[1];
      const hidden = (at.state ?? "visible") !== "visible";
      core.beginSheet(at.name ?? "", hidden, from1904);
      cells(parts[linked.find((relation) => relation.id === id)?.path ?? ""], strings, styles);
      visible.push(...(hidden ? [] : [at.name ?? ""]));
    }
  });
  if (visible.length === 0) {
    throw new Error("no sheet");
  }
  return visible;
}
