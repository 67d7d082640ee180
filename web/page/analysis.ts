/** A job on tables: its data, its form and its result. All that was entered outlives a refusal, a change of job and one of language. */
import { button, choice, labelled, make, refusal, say, table } from "./dom";
import { Cancelled, Engine } from "./engine";
import { Options } from "./options";
import { report } from "./output";
import type { Form, Job, Refusal, Result } from "./protocol";
import { Source } from "./source";

const EXAMPLES: Record<Job, string[]> = {
  paper: [],
  study: ["cohort.csv"],
  burden: ["deaths.csv", "exposures.csv", "risks.csv"],
};

export class Analysis {
  readonly element = make("section");
  private readonly engine = new Engine();
  private readonly sources: Source[];
  private readonly tables = make("div", { className: "sources" });
  private readonly preview = make("div");
  private readonly form = make("div");
  private readonly status = make("span", { role: "status" });
  private readonly result = make("div", { className: "result" });
  private readonly values = new Map<string, string[]>();
  private options: Options | undefined;
  private controls: HTMLButtonElement[] = [];
  private example = true;
  private columns = "";
  private sheet = "";

  /** Counts the changes, so that an answer about older input is never shown. */
  private edition = 0;

  constructor(private readonly job: Job) {
    const labels = job === "burden" ? ["cases", "exposures", "risks"] : ["table"];
    this.sources = labels.map((label) => new Source(`${job}-${label}`, label, (source) => this.touched(source), () => void this.read()));
    EXAMPLES[job].forEach((name, i) => this.sources[i]?.put(SAMPLES[name] ?? "", name, job === "study"));
  }

  /** Draws it in the present language, with its result if it had one. */
  async show(): Promise<void> {
    const again = this.example || this.result.hasChildNodes();
    if (this.example && this.job === "paper") {
      this.sources[0]?.put(say("paper.example"));
    }
    this.controls = [button(say("run"), () => void this.calculate(), "main"), button(say("cancel"), () => this.engine.cancel())];
    const actions = make("p", { className: "actions" }, ...this.controls, this.status);
    this.element.replaceChildren(make("p", {}, say(`${this.job}.about`)), make("h2", {}, say("data")), this.tables, this.preview, this.form, actions, this.result);
    await this.read();
    if (again && this.options) {
      await this.calculate();
    }
  }

  private touched(source: Source): void {
    if (this.example) {
      // The example's other tables must not be joined to the user's own.
      this.sources.filter((other) => other !== source).forEach((other) => other.put(""));
      this.example = false;
    }
    this.sheet = source === this.sources[0] ? "" : this.sheet;
    this.outdate();
  }

  private outdate(): void {
    this.edition++;
    this.result.replaceChildren();
    this.element.querySelectorAll(".refusal").forEach((old) => old.remove());
  }

  private request() {
    return { job: this.job, inputs: this.sources.flatMap((source) => source.input()), sheet: this.sheet };
  }

  private async busy(work: () => Promise<void>): Promise<void> {
    const [run, cancel] = this.controls;
    this.element.ariaBusy = "true";
    run?.toggleAttribute("disabled", true);
    cancel?.toggleAttribute("hidden", false);
    this.status.textContent = `${say("reading")}…`;
    try {
      await work();
      this.status.textContent = "";
    } catch (fault) {
      this.status.textContent = fault instanceof Cancelled ? say("cancelled") : `${say("fault")} ${String(fault)}`;
    }
    this.element.ariaBusy = "false";
    run?.toggleAttribute("disabled", !this.options);
    cancel?.toggleAttribute("hidden", true);
  }

  private read(): Promise<void> {
    this.outdate();
    const focused = document.activeElement;
    this.tables.replaceChildren(...this.sources.map((source) => source.element()));
    if (focused instanceof HTMLTextAreaElement) {
      focused.focus();
    }
    this.options = undefined;
    this.preview.replaceChildren();
    this.form.replaceChildren();
    return this.busy(async () => {
      const edition = this.edition;
      const input = this.sources[0]?.input()[0];
      if (input) {
        const sheets = await this.engine.ask<string[]>({ ask: "sheets", input });
        const form = await this.engine.ask<Form | Refusal>({ ask: "form", ...this.request() });
        if (edition === this.edition) {
          this.offer(sheets, form);
        }
      }
    });
  }

  private offer(sheets: string[], form: Form | Refusal): void {
    const turn = (sheet: string) => {
      this.sheet = sheet;
      void this.read();
    };
    this.preview.append(...(sheets.length > 1 ? [labelled(say("sheet"), choice(sheets, this.sheet, turn, say("found")))] : []));
    if ("refusal" in form) {
      this.preview.append(refusal(form.refusal));
      return;
    }
    const lines = form.rows.map((cells) => ({ strong: false, cells }));
    this.preview.append(make("p", { className: "muted" }, `${this.example ? say("example") : ""} ${form.count}`), table(say("data"), form.headers, lines, Infinity));
    // Choices are kept for a table with the same columns, but none that its lists no longer show.
    const columns = JSON.stringify(form.columns.map(({ name }) => name));
    const levels = form.columns.flatMap(({ name, levels: own }) => own.flatMap((level) => [level, `${name}=${level}`]));
    for (const field of form.fields) {
      const kept = (this.values.get(field.name) ?? []).filter((value) => !field.kind.endsWith("value") || levels.includes(value));
      this.values.set(field.name, columns === this.columns ? kept : field.guess);
    }
    this.columns = columns;
    this.options = new Options(form, this.values, () => this.outdate());
    this.form.append(make("h2", {}, say("options")), this.options.element);
  }

  private calculate(): Promise<void> {
    this.outdate();
    return this.busy(async () => {
      const edition = this.edition;
      const request = { ask: "run", ...this.request(), pairs: this.options?.pairs() ?? [] } as const;
      const result = await this.engine.ask<Result | Refusal>(request, (stage) => (this.status.textContent = `${stage}…`));
      if (edition !== this.edition) {
        return;
      }
      if ("refusal" in result) {
        const said = refusal(result.refusal);
        (this.options?.reveal(result.option) ?? this.preview).append(said);
        said.scrollIntoView({ block: "nearest" });
      } else {
        this.result.append(...report(result));
      }
    });
  }
}
