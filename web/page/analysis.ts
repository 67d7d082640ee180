/** A job on tables, in steps from its data to its result. All that was entered outlives a refusal, a change of job and one of language. */
import { button, choice, download, folded, labelled, make, picker, redraw, refusal, say } from "./dom";
import { Cancelled, Engine } from "./engine";
import type { Controls } from "./fields";
import { report } from "./output";
import type { Action, Form, Job, Refusal, Result } from "./protocol";
import { dataStep, designStep, optionsStep, rolesStep } from "./steps";
import { Tables } from "./tables";

type Step = "data" | "design" | "columns" | "options" | "result";

const STEPS: Record<Job, Step[]> = {
  paper: ["data", "columns", "result"],
  study: ["data", "design", "columns", "options", "result"],
  burden: ["data", "options", "result"],
};

/** A file of options is never so long, and the core says so of its start. */
const LONGEST_OPTIONS = 500_000;

export class Analysis {
  readonly element = make("section");
  private readonly engine = new Engine();
  private readonly tables: Tables;
  private readonly tabs = make("nav", { className: "steps" });
  private readonly said = make("div");
  private readonly panel = make("div", { className: "panel" });
  private readonly status = make("span", { role: "status" });
  private readonly buttons = {
    back: button("", () => this.move(-1), "", "back"),
    next: button("", () => this.move(1), "", "next"),
    run: button("", () => void this.calculate(), "main", "run"),
    cancel: button("", () => this.engine.cancel(), "", "cancel"),
  };
  private step: Step = "data";
  private sheets: string[] = [];
  private form: Form | Refusal | undefined;
  private result: Result | undefined;
  private working = 0;
  private shown = false;

  /** The questions that the user has answered with "all the same". */
  private dismissed = "";

  /** Counts the changes, so that an answer about older input is never shown. */
  private edition = 0;

  private readonly controls: Controls = {
    act: (action) => {
      this.controls.type(action);
      void this.refresh();
    },
    type: (action) => {
      this.tables.actions.push(action);
      this.outdate();
    },
    levels: (column) => this.engine.ask({ ask: "levels", ...this.tables.request(), actions: this.tables.actions, column }),
  };

  constructor(private readonly job: Job) {
    const outdated = () => {
      this.dismissed = "";
      this.outdate();
    };
    this.tables = new Tables(job, outdated, () => void this.refresh());
  }

  /** Whether a reload would lose anything of the user's. */
  hasWork(): boolean {
    return !this.tables.example && this.tables.request().inputs.length > 0;
  }

  /** Draws it in the present language, with its result if it had one. */
  async show(): Promise<void> {
    if (!this.shown || (this.job === "paper" && this.tables.example)) {
      this.tables.putExample();
    }
    this.shown = true;
    Object.entries(this.buttons).forEach(([key, one]) => (one.textContent = say(key)));
    this.tabs.ariaLabel = say("steps");
    this.element.replaceChildren(this.tabs, this.said, this.panel, make("p", { className: "actions bar" }, ...Object.values(this.buttons), this.status));
    await (this.step === "result" ? this.calculate() : this.refresh());
  }

  private outdate(): void {
    this.edition++;
    this.result = undefined;
    this.said.replaceChildren();
    this.element.querySelectorAll(".refusal").forEach((old) => old.remove());
  }

  private async busy(work: () => Promise<void>): Promise<void> {
    this.working++;
    this.element.ariaBusy = "true";
    this.buttons.cancel.hidden = false;
    this.status.textContent = `${say("reading")}…`;
    try {
      await work();
      this.status.textContent = "";
    } catch (fault) {
      this.status.textContent = fault instanceof Cancelled ? say("cancelled") : `${say("fault")} ${String(fault)}`;
    }
    this.buttons.cancel.hidden = --this.working === 0;
    this.element.ariaBusy = String(this.working > 0);
  }

  /** Says whether the form is still that of the input. */
  private async read(): Promise<boolean> {
    const edition = this.edition;
    const request = this.tables.request();
    const input = this.tables.sources[0]?.input()[0];
    const sheets = input ? await this.engine.ask<string[]>({ ask: "sheets", input }) : [];
    const form = input && (await this.engine.ask<Form | Refusal>({ ask: "form", ...request, actions: [...this.tables.actions] }));
    if (edition === this.edition) {
      [this.sheets, this.form] = [sheets, form];
    }
    return edition === this.edition;
  }

  private refresh(): Promise<void> {
    return this.busy(async () => {
      // What is typed meanwhile makes an answer out of date.
      while (!(await this.read()));
      this.draw();
    });
  }

  private move(by: number): void {
    const steps = STEPS[this.job];
    this.go(steps[steps.indexOf(this.step) + by] ?? "data");
  }

  private go(step: Step): void {
    this.said.replaceChildren();
    if (step === "result" && !this.result) {
      void this.calculate();
    } else {
      this.step = step;
      void this.refresh().then(() => this.arrive());
    }
  }

  private arrive(): void {
    document.getElementById(`step-${this.step}`)?.focus({ preventScroll: true });
    this.tabs.scrollIntoView({ block: this.step === "result" ? "start" : "nearest" });
  }

  private draw(): void {
    const form = this.form && !("refusal" in this.form) ? this.form : undefined;
    const steps = STEPS[this.job];
    this.step = form ? this.step : "data";
    // The columns that a paper's table was guessed to have are seen before they are used.
    const canRun = form !== undefined && (this.tables.example || this.job === "burden" || !["data", "design"].includes(this.step));
    const isOpen = (step: Step) => step === "data" || (form !== undefined && (step === "result" ? canRun || this.result !== undefined : step === "design" || form.study?.model !== ""));
    const tabs = steps.map((step, i) => Object.assign(button(`${i + 1} ${say(step)}`, () => this.go(step), "", `step-${step}`), { ariaCurrent: step === this.step ? "step" : null, disabled: !isOpen(step) }));
    redraw(this.tabs, tabs);
    redraw(this.panel, this.content(form));
    const next = steps[steps.indexOf(this.step) + 1] ?? "result";
    this.buttons.back.hidden = this.step === "data";
    this.buttons.next.hidden = next === "result";
    this.buttons.next.disabled = !isOpen(next);
    this.buttons.run.hidden = !canRun || this.step === "result";
    this.buttons.next.className = canRun ? "" : "main";
  }

  private content(form: Form | undefined): HTMLElement[] {
    if (this.step === "data" || !form) {
      return [...this.sources(form), ...(form ? dataStep(form, this.tables.example, this.controls) : this.form && "refusal" in this.form ? [refusal(this.form.refusal)] : [])];
    }
    if (this.step === "result") {
      const options = "options" in form.ready ? form.ready.options : "";
      const save = button(say("save"), () => download("pafkit-options.txt", new Blob([options], { type: "text/plain" })));
      return this.result ? [report(this.result, (words) => void this.attempt(["remedy", "", words], true), save)] : [];
    }
    if (form.study && this.step !== "options") {
      return (this.step === "design" ? designStep : rolesStep)(form.study, this.controls);
    }
    const own = this.tables.yardsticks;
    const yardsticks = folded("own", say("own"), own.some((source) => source.input().length), make("div", { className: "sources" }, ...own.map((source) => source.element())));
    return [...optionsStep(form, say(this.job === "paper" ? "paper.ask" : "options.ask"), this.controls), ...(own.length ? [yardsticks] : [])];
  }

  private sources(form: Form | undefined): HTMLElement[] {
    const renew = (change: () => void) => {
      change();
      this.dismissed = "";
      this.outdate();
      void this.refresh();
    };
    const turn = (sheet: string) => renew(() => Object.assign(this.tables, { sheet, actions: [] }));
    const open = async (file: File) => this.attempt(["open", "", await file.slice(0, LONGEST_OPTIONS).text()], false);
    const restore = () => (!this.hasWork() || confirm(say("restore.ask"))) && renew(() => this.tables.putExample());
    const actions = [
      ...(this.sheets.length > 1 ? [labelled(say("sheet"), choice("sheet", this.sheets, this.tables.sheet, turn, say("found")))] : []),
      ...(form ? picker(say("open"), "open", (file) => void open(file)) : []),
      button(say("restore"), restore, "", "restore"),
    ];
    return [make("p", {}, say(`${this.job}.about`)), make("div", { className: "sources" }, ...this.tables.sources.map((source) => source.element())), make("p", { className: "actions", id: "saved" }, ...actions)];
  }

  /** Does what may be refused, and then takes it back. */
  private async attempt(action: Action, thenRun: boolean): Promise<void> {
    await this.busy(async () => {
      const tried = await this.engine.ask<Form | Refusal>({ ask: "form", ...this.tables.request(), actions: [...this.tables.actions, action] });
      if ("refusal" in tried) {
        this.said.replaceChildren(refusal(tried.refusal));
        this.said.scrollIntoView({ block: "nearest" });
        return;
      }
      this.controls.type(action);
      this.step = this.job === "burden" ? "options" : "columns";
      await (thenRun ? this.calculate() : this.refresh());
    });
  }

  private calculate(): Promise<void> {
    this.outdate();
    return this.busy(async () => {
      const edition = this.edition;
      const ready = (await this.read()) && this.form && ("refusal" in this.form ? this.form : this.form.ready);
      if (!ready) {
        return;
      }
      if ("questions" in ready && ready.questions.length && ready.questions.join() !== this.dismissed) {
        this.question(ready.questions);
        return;
      }
      const result = "refusal" in ready ? ready : await this.engine.ask<Result | Refusal>({ ask: "run", ...this.tables.request(), options: ready.options }, (stage) => (this.status.textContent = `${stage}…`));
      if (edition !== this.edition) {
        return;
      }
      if ("refusal" in result) {
        this.refuse(result);
      } else {
        [this.result, this.step] = [result, "result"];
        this.draw();
        this.arrive();
      }
    });
  }

  private question(questions: string[]): void {
    const proceed = () => {
      this.dismissed = questions.join();
      void this.calculate();
    };
    const answers = make("p", { className: "actions" }, button(say("redesign"), () => this.go("design"), "main", "redesign"), button(say("without"), proceed, "", "without"));
    this.draw();
    this.said.replaceChildren(make("div", { className: "warning", role: "alert" }, ...questions.map((text) => make("p", {}, text)), answers));
    document.getElementById("redesign")?.focus();
  }

  /** Opens the step of the field that it is about, and stands beside that field. */
  private refuse({ refusal: text, option }: Refusal): void {
    const form = this.form && "fields" in this.form ? this.form : undefined;
    const field = form?.fields.find(({ name }) => name === option);
    const ofFields = this.job === "paper" ? "columns" : "options";
    const otherwise = form?.study ? (option === "model" || !form.study.model ? "design" : "columns") : this.job === "paper" ? "columns" : "data";
    this.step = field ? (field.group === "reading" ? "data" : ofFields) : otherwise;
    this.draw();
    const box = document.getElementById(`option-${option}`);
    const said = refusal(text);
    box?.closest("details")?.setAttribute("open", "");
    (box ?? this.said).append(said);
    said.scrollIntoView({ block: "center" });
  }
}
