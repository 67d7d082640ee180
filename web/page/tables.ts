/** The tables of a job, and all that was chosen for them. New data clears what belonged to the old. */
import { say } from "./dom";
import type { Action, Job, OnTables } from "./protocol";
import { Source, type Change } from "./source";

const EXAMPLES: Record<Job, string[]> = { paper: [], study: ["cohort.csv"], burden: ["deaths.csv", "exposures.csv", "risks.csv"] };
const STUDY = "--model cox --outcome cancer --event 1 --time years --factor smoking=never --factor alcohol=0 --adjust age";

export class Tables {
  readonly sources: Source[];
  /** A standard population and a life table. */
  readonly yardsticks: Source[];
  actions: Action[] = [];
  sheet = "";
  example = true;

  constructor(
    private readonly job: Job,
    outdated: () => void,
    ready: () => void,
  ) {
    const changed = (source: Source, change: Change) => {
      this.changed(source, change);
      outdated();
    };
    const source = (label: string) => new Source(`${job}-${label}`, label, changed, ready);
    this.sources = (job === "burden" ? ["cases", "exposures", "risks"] : ["table"]).map(source);
    this.yardsticks = (job === "burden" ? ["standard", "life-table"] : []).map(source);
  }

  /** In the present language. */
  putExample(): void {
    this.clear();
    EXAMPLES[this.job].forEach((name, i) => this.sources[i]?.put(SAMPLES[name] ?? "", name, this.job === "study"));
    if (this.job === "paper") {
      this.sources[0]?.put(say("paper.example"));
    }
    this.actions = this.job === "study" ? [["open", "", STUDY]] : [];
    this.example = true;
  }

  request(): OnTables {
    return { job: this.job, inputs: [...this.sources, ...this.yardsticks].flatMap((source) => source.input()), sheet: this.sheet };
  }

  private clear(kept?: Source): void {
    [...this.sources, ...this.yardsticks].filter((other) => other !== kept).forEach((other) => other.put(""));
    this.actions = [];
    this.sheet = "";
  }

  private changed(source: Source, change: Change): void {
    if (this.yardsticks.includes(source)) {
      return;
    }
    if (change !== "edited" && (this.example || (source === this.sources[0] && change === "replaced"))) {
      this.clear(source);
    } else if (change === "replaced") {
      this.actions = [];
    }
    // An example that was only edited still has its invented figures, and is replaced as a whole.
    this.example &&= change === "edited";
  }
}
