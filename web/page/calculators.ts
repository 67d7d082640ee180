/** Every function of the catalog as a form. It is calculated as it is typed. */
import { choice, labelled, make, refusal, say, table } from "./dom";
import { Engine } from "./engine";
import type { Calculator, Family, Refusal } from "./protocol";

const COMMON = ["PAFCI", "PAF_2X2", "CONTRIB_WEIGHT", "IR", "PARP"];

export class Calculators {
  readonly element = make("section");
  private readonly engine = new Engine();
  private readonly form = make("div", { className: "calculator" });
  private readonly answer = make("div", { className: "result", role: "status" });
  private readonly typed = new Map<string, string[]>();
  private name = "PAFCI";
  private edition = 0;

  async show(): Promise<void> {
    this.element.ariaBusy = "true";
    const families = await this.engine.ask<Family[]>({ ask: "catalog" });
    const all = families.flatMap((family) => family.functions);
    const groups = families.map(({ title, functions }) => make("optgroup", { label: title }, ...functions.map(({ name }) => new Option(name, name))));
    const select = make("select", { id: "function" }, make("optgroup", { label: say("common") }, ...COMMON.map((name) => new Option(say(`common.${name}`), name))), ...groups);
    const open = () => Promise.all(all.filter(({ name }) => name === this.name).map((calculator) => this.open(calculator)));
    select.value = this.name;
    select.onchange = () => {
      this.name = select.value;
      void open();
    };
    this.element.replaceChildren(make("p", {}, say("functions.about")), labelled(say("question"), select), this.form);
    await open();
  }

  private open(calculator: Calculator): Promise<void> {
    const typed = this.typed.get(calculator.name) ?? calculator.fields.map((field) => field.example);
    this.typed.set(calculator.name, typed);
    const boxes = calculator.fields.map((field, i) => {
      const [id, value] = [`argument-${i}`, typed[i] ?? ""];
      const set = (text: string) => {
        typed[i] = text;
        void this.calculate(calculator.name, typed);
      };
      // An argument of one number takes a list too, and some examples give it one.
      const box = field.single && !/[\t\n]/.test(field.example) ? make("input", { id, value }) : make("textarea", { id, value, rows: 4, wrap: "off", spellcheck: false });
      box.oninput = () => set(box.value);
      const label = field.optional ? `${field.name} (${say("optional")})` : field.name;
      return make("div", {}, labelled(label, field.words.length ? choice(id, field.words, value, set) : box), make("p", { className: "help" }, field.help));
    });
    const about = (key: string, texts: string[]) => (texts.some(Boolean) ? [make("h3", {}, say(key)), ...texts.map((text) => make("p", { lang: "en" }, text))] : []);
    this.answer.replaceChildren();
    this.form.replaceChildren(
      make("h2", {}, calculator.name),
      make("p", {}, calculator.help),
      make("div", { className: "fields" }, ...boxes),
      this.answer,
      ...about("method", [calculator.method]),
      ...about("sources", calculator.sources),
      make("h3", {}, say("inCalc")),
      make("pre", {}, calculator.example),
    );
    return this.calculate(calculator.name, typed);
  }

  private async calculate(name: string, typed: string[]): Promise<void> {
    const edition = ++this.edition;
    this.element.ariaBusy = "true";
    const result = await this.engine.ask<{ headers: string[]; rows: string[][] } | Refusal>({ ask: "calculate", name, typed }).catch((fault: unknown) => ({ refusal: `${say("fault")} ${String(fault)}` }));
    if (edition === this.edition) {
      const shown = "refusal" in result ? refusal(result.refusal) : table(say("result"), result.headers, result.rows.map((cells) => ({ strong: true, cells })), (column) => result.rows.some((row) => /^-?\d/.test(row[column] ?? "")));
      this.answer.replaceChildren(make("h3", {}, say("result")), shown);
      this.element.ariaBusy = "false";
    }
  }
}
