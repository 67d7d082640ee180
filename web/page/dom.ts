/** Elements and words. Text only ever becomes a text node, never markup. */
import type { Engine } from "./engine";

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

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return make("button", { type: "button", onclick, className }, label);
}

/** A list to choose one from, whose first entry stands for none. */
export function choice(entries: string[], chosen: string, onchange: (value: string) => void, none = ""): HTMLSelectElement {
  const select = make("select", {}, new Option(none, ""), ...entries.map((entry) => new Option(entry, entry, false, entry === chosen)));
  select.onchange = () => onchange(select.value);
  return select;
}

export function labelled(label: string, control: HTMLElement): HTMLLabelElement {
  return make("label", { className: "field" }, make("span", {}, label), control);
}

export function refusal(text: string): HTMLElement {
  return make("p", { className: "refusal", role: "alert" }, text);
}

/** A table that scrolls sideways on a phone, and can be scrolled from the keyboard. */
export function table(name: string, headers: string[], lines: { strong: boolean; cells: string[] }[], labels: number): HTMLElement {
  const side = (column: number) => (column < labels ? "" : "figure");
  const head = make("tr", {}, ...headers.map((text, j) => make(text ? "th" : "td", { className: side(j) }, text)));
  const body = make("tbody");
  for (const line of lines) {
    body.append(make("tr", { className: line.strong ? "strong" : "" }, ...line.cells.map((text, j) => make("td", { className: side(j) }, text))));
  }
  return make("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: name }, make("table", {}, make("thead", {}, head), body));
}
