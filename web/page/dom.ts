/** Elements and words. Text only ever becomes a text node, never markup. */
import type { Engine } from "./engine";
import type { Entry } from "./protocol";

let words = new Map<string, string>();

export async function learnWords(engine: Engine): Promise<void> {
  const texts = await engine.ask<string[]>({ ask: "texts", keys: KEYS });
  words = new Map(KEYS.map((key, i) => [key, texts[i] ?? key]));
}

export function say(key: string): string {
  return words.get(key) ?? key;
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => void, className = "", id = ""): HTMLButtonElement {
  return make("button", { type: "button", onclick, className, ...(id && { id }) }, label);
}

/** A list to choose one from, whose first entry stands for none. What is chosen is listed in any case. */
export function choice(id: string, entries: (string | Entry)[], chosen: string, onchange: (value: string) => void, none = ""): HTMLSelectElement {
  const all = entries.map((entry) => (typeof entry === "string" ? { value: entry, label: entry } : entry));
  const extra = chosen && !all.some(({ value }) => value === chosen) ? [{ value: chosen, label: chosen }] : [];
  const select = make("select", { id }, new Option(none, ""), ...[...all, ...extra].map(({ value, label }) => new Option(label, value, false, value === chosen)));
  select.onchange = () => onchange(select.value);
  return select;
}

/** A button that asks for a file. */
export function picker(label: string, id: string, take: (file: File) => void): HTMLElement[] {
  const input = make("input", { type: "file", hidden: true });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) {
      take(file);
    }
    input.value = "";
  };
  return [input, button(label, () => input.click(), "", id)];
}

export function folded(id: string, summary: string, open: boolean, content: HTMLElement): HTMLElement {
  return make("details", { id, open: open || document.getElementById(id)?.hasAttribute("open") === true }, make("summary", {}, summary), content);
}

/** The control that last had the focus in a part which was drawn anew. */
let focused = "";
addEventListener("focusin", ({ target }) => (focused = target instanceof HTMLElement ? target.id : ""));

/** Replaces a part's content, and gives the focus back to the control of the same id. */
export function redraw(part: HTMLElement, content: HTMLElement[]): void {
  part.replaceChildren(...content);
  if (document.activeElement === document.body) {
    (document.getElementById(focused) ?? document.getElementById(focused.replace(/-(add|\d+)$/, "")))?.focus({ preventScroll: true });
  }
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Text for the markup of a file or the clipboard, without the characters that XML forbids. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, " ");
}

export function labelled(label: string, control: HTMLElement): HTMLLabelElement {
  return make("label", { className: "field" }, make("span", {}, label), control);
}

export function refusal(text: string): HTMLElement {
  return make("p", { className: "refusal", role: "alert" }, text);
}

/** A table that scrolls sideways on a phone, and can be scrolled from the keyboard. */
export function table(name: string, headers: string[], lines: { strong: boolean; cells: string[] }[], isFigure: (column: number) => boolean): HTMLElement {
  const side = (column: number) => (isFigure(column) ? "figure" : "");
  const head = make("tr", {}, ...headers.map((text, j) => make(text ? "th" : "td", { className: side(j) }, text)));
  const body = make("tbody");
  for (const line of lines) {
    body.append(make("tr", { className: line.strong ? "strong" : "" }, ...line.cells.map((text, j) => make("td", { className: side(j) }, text))));
  }
  return make("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: name }, make("table", {}, ...(headers.length ? [make("thead", {}, head)] : []), body));
}
