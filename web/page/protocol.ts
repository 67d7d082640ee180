/** What passes between the page and its worker. */

export type Job = "paper" | "study" | "burden";

/** A file or a paste. The worker reads it again only when its version changes. */
export interface Input {
  slot: string;
  version: number;
  name: string;
  content: Blob;
  encoding: string;
}

interface OnTables {
  job: Job;
  inputs: Input[];
  sheet: string;
}

export type Request =
  | { ask: "texts"; keys: string[] }
  | ({ ask: "form" } & OnTables)
  | ({ ask: "run"; pairs: string[] } & OnTables)
  | { ask: "sheets"; input: Input }
  | { ask: "nomogram"; typed: string[]; dragged: string; y: number }
  | { ask: "call"; name: string; given: string[] };

export type Reply = { progress: string } | { answer: string } | { fault: string };

export interface Refusal {
  refusal: string;
  option: string;
}

export interface Field {
  name: string;
  label: string;
  help: string;
  kind: string;
  example: string;
  words: string[];
  models: string[];
  repeated: boolean;
  main: boolean;
  guess: string[];
}

export interface Form {
  count: string;
  headers: string[];
  rows: string[][];
  columns: { name: string; levels: string[] }[];
  fields: Field[];
}

export interface Block {
  title: string;
  headers: string[];
  labels: number;
  lines: { strong: boolean; cells: string[] }[];
}

export interface Figure {
  title: string;
  svg: string;
}

export interface Result {
  title: string;
  blocks: Block[];
  method: string;
  notes: string[];
  figures: Figure[];
  csv: string;
  cells: string;
  command: string;
}

export interface Nomogram extends Figure {
  paf: string;
  mark: string[];
  command: string;
}
