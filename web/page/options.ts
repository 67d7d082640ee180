/** A form, made from the options that the core declares. */
import { choice, labelled, make, say } from "./dom";
import type { Field, Form } from "./protocol";

export class Options {
  readonly element = make("div");
  private readonly boxes = new Map<string, HTMLElement>();

  /** The values are the job's own, and are changed in place. */
  constructor(
    private readonly form: Form,
    private readonly values: Map<string, string[]>,
    private readonly changed: () => void,
  ) {
    form.fields.forEach((field) => this.boxes.set(field.name, make("div", { id: `option-${field.name}`, className: field.kind }, this.control(field))));
    const page = (main: boolean) => make("div", { className: "fields" }, ...form.fields.filter((field) => field.main === main).flatMap((field) => this.boxes.get(field.name) ?? []));
    const further = form.fields.filter((field) => !field.main);
    this.element.append(page(true));
    if (further.length) {
      const open = further.some((field) => this.get(field.name).length);
      this.element.append(make("details", { open }, make("summary", {}, say("more")), page(false)));
    }
    this.showThoseThatApply();
  }

  /** Names and values in turn, of the options that apply. */
  pairs(): string[] {
    return this.form.fields.filter((field) => this.applies(field)).flatMap((field) => this.get(field.name).flatMap((value) => [field.name, value]));
  }

  /** An option's place on the page, brought into view. */
  reveal(name: string): HTMLElement | undefined {
    const box = this.boxes.get(name);
    box?.closest("details")?.setAttribute("open", "");
    return box?.hidden ? undefined : box;
  }

  private get(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  private applies(field: Field): boolean {
    return field.models.length === 0 || field.models.includes(this.get("model")[0] ?? "");
  }

  private showThoseThatApply(): void {
    this.form.fields.forEach((field) => this.boxes.get(field.name)?.toggleAttribute("hidden", !this.applies(field)));
  }

  private set(field: Field, values: string[]): void {
    this.values.set(field.name, values);
    for (const other of field.name === "outcome" ? this.form.fields.filter((one) => one.kind === "outcome-value") : []) {
      this.values.delete(other.name);
      this.boxes.get(other.name)?.replaceChildren(this.control(other));
    }
    this.showThoseThatApply();
    this.changed();
  }

  private control(field: Field): HTMLElement {
    const control = field.kind === "switch" ? this.tick(field, field.label, "") : field.kind === "column-and-value" ? this.levels(field) : this.plain(field);
    control.title = field.help;
    return control;
  }

  private plain(field: Field): HTMLElement {
    const { columns } = this.form;
    if (field.kind === "column" && field.repeated) {
      return this.group(field, columns.map(({ name }) => this.tick(field, name, name)));
    }
    const one = (value: string) => this.set(field, value ? [value] : []);
    const offers: Record<string, string[] | undefined> = {
      word: field.words,
      column: columns.map(({ name }) => name),
      "outcome-value": columns.find(({ name }) => name === this.get("outcome")[0])?.levels ?? [],
    };
    const entries = offers[field.kind];
    if (entries) {
      return labelled(field.label, choice(entries, this.get(field.name)[0] ?? "", one));
    }
    const hints = [...(field.kind === "number" ? [] : [field.example]), ...(field.repeated ? [say("several")] : [])];
    const input = make("input", { value: this.get(field.name).join("; "), placeholder: hints.join(", ") });
    input.oninput = () => one(input.value);
    return labelled(field.label, input);
  }

  private tick(field: Field, label: string, value: string): HTMLElement {
    const box = make("input", { type: "checkbox", checked: this.get(field.name).includes(value) });
    box.onchange = () => this.set(field, [...this.get(field.name).filter((other) => other !== value), ...(box.checked ? [value] : [])]);
    return make("label", { className: "tick" }, box, label);
  }

  /** A list of levels for each column that has few. */
  private levels(field: Field): HTMLElement {
    const lists = this.form.columns
      .filter(({ levels }) => levels.length)
      .map(({ name, levels }) => {
        const isOwn = (value: string) => levels.some((level) => value === `${name}=${level}`);
        const chosen = this.get(field.name).find(isOwn)?.slice(name.length + 1) ?? "";
        const pick = (level: string) => this.set(field, [...this.get(field.name).filter((value) => !isOwn(value)), ...(level ? [`${name}=${level}`] : [])]);
        return labelled(name, choice(levels, chosen, pick));
      });
    return this.group(field, lists);
  }

  private group(field: Field, controls: HTMLElement[]): HTMLElement {
    return make("fieldset", {}, make("legend", {}, field.label), ...controls);
  }
}
