/** Puts the compiled core, the scripts, the style and the licences into target/pafkit.html. */
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const MOST_BYTES = 3_500_000;
const SAMPLES = ["cohort.csv", "air-pollution/deaths.csv", "air-pollution/exposures.csv", "air-pollution/risks.csv"];

const read = (path: string) => readFileSync(path, "utf8");
const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/**
 * TeaVM checks each index by one function for all kinds of array, which a browser cannot optimise: it took a third of the time.
 * This puts the same test before each call whose arguments are plain names or elements.
 */
function withInlineChecks(core: string): string {
  const checks = [...core.matchAll(/([\w$]+)=\(index,array\)=>\{if\((?:index<0\|\|)?index>=array\.length\)/g)].map(([, name = ""]) => name.replaceAll("$", "\\$"));
  if (checks.length !== 2) {
    throw new Error("TeaVM's checks of an index were not found.");
  }
  return core.replace(new RegExp(`(?<=[[=])(?:${checks.join("|")})\\(([a-z]+(?:\\[[a-z]+\\])?),([a-z]+)\\)`, "g"), "($1>=0&&$1<$2.length?$1:$&)");
}

async function bundle(entry: string, define: Record<string, string>): Promise<string> {
  const alias = { "pafkit-core": "./target/core-inlined.js" };
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, minify: true, charset: "utf8", write: false, target: "es2022", alias, define, logLevel: "error" });
  return outputFiles.map((file) => file.text).join("");
}

writeFileSync("target/core-inlined.js", withInlineChecks(read("target/core.js")));
const worker = await bundle("page/worker.ts", {});
// Markup, inside a string here, must not end or open anything in the page.
const script = (
  await bundle("page/main.ts", {
    WORKER: JSON.stringify(worker),
    KEYS: JSON.stringify(read("src/main/resources/org/pafkit/web.properties").match(/^[\w.]+(?==)/gm)?.filter((key) => key !== "rows")),
    SAMPLES: JSON.stringify(Object.fromEntries(SAMPLES.map((path) => [basename(path), read(`../samples/${path}`)]))),
  })
).replace(/<(?=!--|\/?script)/gi, "\\x3C");
const style = read("page/style.css");
const licences = [read("../LICENSE"), read("NOTICE.txt"), read("APACHE-2.0.txt")].join("\n\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
// A table for Word has its styles in attributes, and the browser holds the clipboard to the policy too.
const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; style-src-attr 'unsafe-inline'; worker-src blob:; img-src blob: data:; base-uri 'none'; form-action 'none'`;

const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>pafkit</title>
<style>${style}</style>
<header></header>
<main><noscript>pafkit needs JavaScript.</noscript></main>
<footer><p></p><details><summary>Licences</summary><pre>${licences}</pre></details></footer>
<script>${script}</script>
</html>
`;
if (Buffer.byteLength(page) > MOST_BYTES) {
  throw new Error(`The page has ${Buffer.byteLength(page)} bytes, and may have ${MOST_BYTES}.`);
}
writeFileSync("target/pafkit.html", page);
writeFileSync("target/worker.js", worker);
