/** A result on the page, and its ways out: the clipboard and downloads. */
import { button, make, say, table } from "./dom";
import type { Figure, Result } from "./protocol";

/** 300 dots to the inch, for a figure that CSS measures at 96. */
const PNG_SCALE = 300 / 96;

function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function png(svg: Blob): Promise<Blob | null> {
  const image = make("img", { src: URL.createObjectURL(svg) });
  await image.decode();
  const canvas = make("canvas", { width: image.width * PNG_SCALE, height: image.height * PNG_SCALE });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export function picture({ title, svg }: Figure): SVGSVGElement {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement as unknown as SVGSVGElement;
  root.setAttribute("role", "img");
  root.setAttribute("aria-label", title);
  return document.importNode(root, true);
}

export function downloads(figure: () => Figure): HTMLElement[] {
  const svg = () => new Blob([figure().svg], { type: "image/svg+xml" });
  return [
    button("SVG", () => download("pafkit.svg", svg())),
    button("PNG", () => void png(svg()).then((image) => image && download("pafkit.png", image))),
  ];
}

export function command(words: string): HTMLElement[] {
  return words ? [make("h3", {}, say("command")), make("pre", {}, words)] : [];
}

/** The core writes decimal points, which an Excel set to decimal commas would misread. */
function forExcel(cells: string): string {
  const comma = (0.5).toLocaleString().includes(",");
  return comma ? cells.replace(/(?<=^|[\t\n])(-?\d+)\.(\d+(?:E[-+]?\d+)?)(?=$|[\t\n])/g, "$1,$2") : cells;
}

export function report(result: Result): HTMLElement[] {
  const status = make("span", { role: "status" });
  const copy = () =>
    void navigator.clipboard.writeText(forExcel(result.cells)).then(
      () => (status.textContent = say("copied")),
      (fault: unknown) => (status.textContent = String(fault)),
    );
  const csv = () => download("pafkit.csv", new Blob(["\uFEFF", result.csv], { type: "text/csv" }));
  return [
    make("h2", {}, result.title),
    make("p", { className: "actions" }, button(say("copy"), copy), button(say("csv"), csv), status),
    ...result.blocks.flatMap((block) => [
      ...(block.title ? [make("h3", {}, block.title)] : []),
      table(block.title || result.title, block.headers, block.lines, block.labels),
    ]),
    ...(result.notes.length ? [make("h3", {}, say("notes")), make("ul", {}, ...result.notes.map((note) => make("li", {}, note)))] : []),
    ...result.figures.map((figure) => make("figure", {}, picture(figure), make("p", { className: "actions" }, ...downloads(() => figure)))),
    make("h3", {}, say("method")),
    make("p", {}, result.method),
    ...command(result.command),
  ];
}
