/** A figure on the page, and as a file. */
import { button, download, make } from "./dom";
import type { Figure } from "./protocol";

export const DOTS_PER_INCH = 300;

/** CSS measures at 96 dots to the inch. */
const SCALE = DOTS_PER_INCH / 96;

/** A PNG's signature and header. */
const HEAD = 33;

function crc(bytes: Uint8Array): number {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    }
  }
  return ~sum >>> 0;
}

/** With a pHYs chunk, in the place of any that the browser wrote. Without one, a word processor takes 96 dots to the inch. */
function withResolution(image: Uint8Array<ArrayBuffer>): Blob {
  const chunk = new Uint8Array([0, 0, 0, 9, ...new TextEncoder().encode("pHYs"), ...Array<number>(8).fill(0), 1, 0, 0, 0, 0]);
  const fields = new DataView(chunk.buffer);
  [8, 12].forEach((at) => fields.setUint32(at, Math.round(DOTS_PER_INCH / 0.0254)));
  fields.setUint32(17, crc(chunk.subarray(4, 17)));
  const parts = [image.subarray(0, HEAD), chunk];
  for (let at = HEAD, end; at < image.length; at = end) {
    end = at + 12 + new DataView(image.buffer).getUint32(at);
    parts.push(...(String.fromCharCode(...image.subarray(at + 4, at + 8)) === "pHYs" ? [] : [image.subarray(at, end)]));
  }
  return new Blob(parts, { type: "image/png" });
}

export async function png({ svg }: Figure): Promise<Blob> {
  const image = make("img", { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = make("canvas", { width: image.width * SCALE, height: image.height * SCALE });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return withResolution(Uint8Array.from(atob(canvas.toDataURL().replace(/.*,/, "")), (letter) => letter.charCodeAt(0)));
}

export function picture({ title, svg }: Figure): SVGSVGElement {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement as unknown as SVGSVGElement;
  root.setAttribute("role", "img");
  root.setAttribute("aria-label", title);
  return document.importNode(root, true);
}

export function downloads(figure: Figure): HTMLElement[] {
  return [
    button("SVG", () => download("pafkit.svg", new Blob([figure.svg], { type: "image/svg+xml" }))),
    button(`PNG, ${DOTS_PER_INCH} dpi`, () => void png(figure).then((image) => download("pafkit.png", image))),
  ];
}
