/** The worker, which answers one request after another. */
import * as core from "pafkit-core";
import type { Input, Request } from "./protocol";
import { handOver } from "./workbook";

const MOST_TEXT = 50 * 2 ** 20;
const MOST_WORKBOOK = 10 * 2 ** 20;

const loaded = new Map<string, { version: number; sheets: string[] }>();

async function read({ slot, name, content, encoding }: Input): Promise<string[]> {
  const zipped = (await content.slice(0, 4).text()) === "PK\x03\x04";
  if (content.size > (zipped ? MOST_WORKBOOK : MOST_TEXT)) {
    core.putRefusal(slot, "large");
    return [];
  }
  const bytes = await content.arrayBuffer();
  if (!zipped) {
    core.putText(slot, name, new Int8Array(bytes), encoding);
    return [];
  }
  try {
    const sheets = handOver(new Uint8Array(bytes));
    core.putWorkbook(slot, name);
    return sheets;
  } catch {
    core.putRefusal(slot, "format");
    return [];
  }
}

async function load(input: Input): Promise<string[]> {
  let known = loaded.get(input.slot);
  if (known?.version !== input.version) {
    known = { version: input.version, sheets: await read(input) };
    loaded.set(input.slot, known);
  }
  return known.sheets;
}

async function slots(inputs: Input[]): Promise<string[]> {
  for (const input of inputs) {
    await load(input);
  }
  return inputs.map((input) => input.slot);
}

async function answer(language: string, request: Request): Promise<string> {
  switch (request.ask) {
    case "texts":
      return core.texts(language, request.keys);
    case "sheets":
      return JSON.stringify(await load(request.input));
    case "form":
      return core.form(request.job, language, await slots(request.inputs), request.sheet);
    case "run":
      return core.run(request.job, language, await slots(request.inputs), request.sheet, request.pairs);
    case "nomogram":
      return core.nomogram(language, request.typed, request.dragged, request.y);
    case "call":
      return core.call(language, request.name, request.given);
  }
}

self.onmessage = ({ data }: MessageEvent<{ language: string; request: Request }>) => {
  answer(data.language, data.request).then(
    (text) => self.postMessage({ answer: text }),
    (fault: unknown) => self.postMessage({ fault: String(fault) }),
  );
};
