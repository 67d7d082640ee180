/** What passes between the page and its worker. */

export type Job = "paper" | "study" | "burden";

/** A file or a paste. The worker reads it again only when its version changes. */
export interface Input {
  slot: string;
  version: number;
  name: string;
  /** Bytes, since WebKit lets no worker of a local page read a Blob. Null for a file that is too large. */
  content: Uint8Array | null;
  encoding: string;
}

/** Action.java: a verb, what it is about, and a value. */
export type Action = ["design" | "model" | "role" | "detail" | "set" | "add" | "remove" | "open" | "remedy", string, string];

export interface OnTables {
  job: Job;
  inputs: Input[];
  sheet: string;
}

export type Request =
  | { ask: "texts"; keys: string[] }
  | ({ ask: "form"; actions: Action[] } & OnTables)
  | ({ ask: "levels"; actions: Action[]; column: string } & OnTables)
  | ({ ask: "run"; options: string } & OnTables)
  | { ask: "sheets"; input: Input }
  | { ask: "catalog" }
  | { ask: "calculate"; name: string; typed: string[] }
  | { ask: "nomogram"; typed: string[]; dragged: string; y: number }
  | { ask: "call"; name: string; given: string[] };

export type Reply = { progress: string } | { answer: string } | { fault: string };

export const MOST_TEXT = 50 * 2 ** 20;

export interface Refusal {
  refusal: string;
  option: string;
}

export interface Entry {
  value: string;
  label: string;
}

export interface Field {
  name: string;
  label: string;
  help: string;
  kind: string;
  example: string;
  repeated: boolean;
  group: "reading" | "main" | "more";
  offers: string[];
  values: string[];
}

export interface Study {
  design: string;
  designs: (Entry & { hint: string })[];
  model: string;
  models: Entry[];
  lines: { column: string; role: string; roles: Entry[]; asked: string; detail: string; levels: string[] }[];
}

export interface Form {
  count: string;
  headers: string[];
  rows: string[][];
  accounts: string[][];
  misread: string;
  columns: string[];
  study: Study | null;
  fields: Field[];
  ready: { options: string; questions: string[] } | Refusal;
}

export interface Block {
  title: string;
  headers: string[];
  formats: string[];
  lines: { strong: boolean; cells: string[]; numbers: (number | null)[] }[];
}

export interface Figure {
  title: string;
  svg: string;
}

export interface Result {
  title: string;
  warnings: { text: string; remedies: Entry[] }[];
  sentences: string[];
  tables: Block[];
  further: Block[];
  method: string;
  notes: string[];
  figures: Figure[];
  csv: string;
  cells: string;
  command: string;
}

export interface Calculator {
  name: string;
  help: string;
  fields: { name: string; help: string; optional: boolean; single: boolean; words: string[]; example: string }[];
  method: string;
  sources: string[];
  example: string;
}

export interface Family {
  title: string;
  functions: Calculator[];
}

export interface Nomogram extends Figure {
  paf: string;
  mark: string[];
  command: string;
}
