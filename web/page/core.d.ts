/** Exports.java, as TeaVM compiles it. */
declare module "pafkit-core" {
  export function texts(language: string, keys: string[]): string;
  export function putText(slot: string, name: string, content: Int8Array, encoding: string): void;
  export function putRefusal(slot: string, key: string): void;
  export function beginSheet(name: string, hidden: boolean, from1904: boolean): void;
  export function look(struck: boolean, indent: number): void;
  export function raised(text: string): string;
  export function number(column: number, value: number, format: number, code: string): void;
  export function text(column: number, text: string): void;
  export function noValue(column: number): void;
  export function merged(column: number, firstRow: number, lastRow: number): void;
  export function endRow(number: number, hidden: boolean): void;
  export function putWorkbook(slot: string, name: string): void;
  export function form(job: string, language: string, slots: string[], sheet: string, actions: string[]): string;
  export function levels(job: string, slots: string[], sheet: string, actions: string[], column: string): string;
  export function run(job: string, language: string, slots: string[], sheet: string, options: string): string;
  export function catalog(language: string): string;
  export function calculate(language: string, name: string, typed: string[]): string;
  export function nomogram(language: string, typed: string[], dragged: string, y: number): string;
  export function call(language: string, name: string, given: string[]): string;
}

/** What build.ts puts in: the worker's script, the keys of the page's words, and the samples by their paths. */
declare const WORKER: string;
declare const KEYS: string[];
declare const SAMPLES: Record<string, string>;
