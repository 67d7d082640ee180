/** The page's frame: its language and its jobs. */
import { Analysis } from "./analysis";
import { Calculators } from "./calculators";
import { button, labelled, learnWords, make, say } from "./dom";
import { Engine } from "./engine";
import { NomogramView } from "./nomogram";

const LANGUAGES = { en: "English", "zh-CN": "简体中文", "zh-TW": "繁體中文" };

const engine = new Engine();
const analyses = { paper: new Analysis("paper"), study: new Analysis("study"), burden: new Analysis("burden") };
const jobs = { ...analyses, functions: new Calculators(), nomogram: new NomogramView() };
type Name = keyof typeof jobs;

/** The jobs that have been drawn in the present language. */
const drawn = new Set<Name>();
let current: Name = "paper";

function part(selector: string): Element {
  return document.querySelector(selector) ?? document.body;
}

function open(name: Name): void {
  current = name;
  document.querySelectorAll("header nav button").forEach((tab) => (tab.ariaCurrent = tab.id === `tab-${name}` ? "page" : null));
  part("main").replaceChildren(jobs[name].element);
  if (!drawn.has(name)) {
    drawn.add(name);
    void jobs[name].show();
  }
}

async function speak(language: string): Promise<void> {
  document.documentElement.lang = language;
  await learnWords(engine);
  const select = make("select", { id: "language" }, ...Object.entries(LANGUAGES).map(([tag, name]) => new Option(name, tag, false, tag === language)));
  select.onchange = () => void speak(select.value).then(() => document.getElementById("language")?.focus());
  const tabs = (Object.keys(jobs) as Name[]).map((name) => Object.assign(button(say(name), () => open(name)), { id: `tab-${name}` }));
  part("header").replaceChildren(
    make("div", {}, make("h1", {}, "pafkit"), make("p", {}, say("tagline"))),
    labelled(say("language"), select),
    make("nav", { ariaLabel: say("jobs") }, ...tabs),
  );
  part("footer p").textContent = `${say("offline")} ${say("caution")}`;
  part("footer summary").textContent = say("licences");
  drawn.clear();
  open(current);
}

// A file that is dropped beside its box would replace the page, and all that was entered.
for (const event of ["dragover", "drop"] as const) {
  addEventListener(event, (drag) => drag.dataTransfer?.types.includes("Files") && drag.preventDefault());
}

addEventListener("beforeunload", (event) => Object.values(analyses).some((analysis) => analysis.hasWork()) && event.preventDefault());

void speak(/^zh-(TW|HK|MO|Hant)/i.test(navigator.language) ? "zh-TW" : navigator.language.startsWith("zh") ? "zh-CN" : "en");
