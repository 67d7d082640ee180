/** The worker, which answers one request after another. */
import { Gunzip } from "fflate";
import * as core from "pafkit-core";
import { MOST_TEXT, type Input, type Request } from "./protocol";
import { handOver, TooLarge } from "./workbook";

const MOST_WORKBOOK = 10 * 2 ** 20;

const loaded = new Map<string, { version: number; sheets: string[] }>();

/** A little at a time, so that it stops at the limit. The file ends on its length, by which a cut one is told. */
function gunzipped(bytes: Uint8Array): Uint8Array {
  const stated = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 4).getUint32(0, true);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    if ((size += chunk.length) > MOST_TEXT) {
      throw new TooLarge();
    }
    chunks.push(chunk);
  });
  for (let at = 0; at < bytes.length; at += 2 ** 14) {
    stream.push(bytes.subarray(at, at + 2 ** 14), at + 2 ** 14 >= bytes.length);
  }
  if (size !== stated) {
    throw new Error("unfinished");
  }
  const all = new Uint8Array(size);
  chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
  return all;
}

function read({ slot, name, content, encoding }: Input): string[] {
  const start = String.fromCharCode(...(content?.subarray(0, 4) ?? []));
  let bytes: Uint8Array;
  try {
    if (content === null || (start === "PK\x03\x04" && content.length > MOST_WORKBOOK)) {
      throw new TooLarge();
    }
    if (start === "PK\x03\x04") {
      const sheets = handOver(content);
      core.putWorkbook(slot, name);
      return sheets;
    }
    bytes = start.startsWith("\x1f\x8b") ? gunzipped(content) : content;
  } catch (fault) {
    core.putRefusal(slot, fault instanceof TooLarge ? "large" : "format");
    return [];
  }
  core.putText(slot, name, new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
  return [];
}

function load(input: Input): string[] {
  let known = loaded.get(input.slot);
  if (known?.version !== input.version) {
    known = { version: input.version, sheets: read(input) };
    loaded.set(input.slot, known);
  }
  return known.sheets;
}

function slots(inputs: Input[]): string[] {
  inputs.forEach(load);
  return inputs.map((input) => input.slot);
}

function answer(language: string, request: Request): string {
  switch (request.ask) {
    case "texts":
      return core.texts(language, request.keys);
    case "sheets":
      return JSON.stringify(load(request.input));
    case "form":
      return core.form(request.job, language, slots(request.inputs), request.sheet, request.actions.flat());
    case "levels":
      return core.levels(request.job, slots(request.inputs), request.sheet, request.actions.flat(), request.column);
    case "run":
      return core.run(request.job, language, slots(request.inputs), request.sheet, request.options);
    case "catalog":
      return core.catalog(language);
    case "calculate":
      return core.calculate(language, request.name, request.typed);
    case "nomogram":
      return core.nomogram(language, request.typed, request.dragged, request.y);
    case "call":
      return core.call(language, request.name, request.given);
  }
}

self.onmessage = ({ data }: MessageEvent<{ language: string; request: Request }>) => {
  try {
    self.postMessage({ answer: answer(data.language, data.request) });
  } catch (fault) {
    self.postMessage({ fault: String(fault) });
  }
};
