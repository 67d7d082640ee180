/** The nomogram. The core draws it anew for each move of its index line. */
import { button, labelled, make, refusal, say } from "./dom";
import { Engine } from "./engine";
import { downloads, picture } from "./figure";
import { command } from "./output";
import type { Nomogram, Refusal } from "./protocol";

const START = { "least.prevalence": "0.01", "most.prevalence": "0.9", "least.rr": "1.5", "most.rr": "10", prevalence: "0.15", rr: "5.5" };

export class NomogramView {
  readonly element = make("section");
  private readonly engine = new Engine();
  private readonly inputs = Object.values(START).map((value) => make("input", { value, oninput: () => void this.draw() }));
  private readonly said = make("div", { role: "status" });
  private readonly sheet = make("figure", { className: "nomogram" });
  private readonly foot = make("div");
  private dragged = "";
  private drawing = false;
  private wanted: { dragged: string; y: number } | undefined;

  constructor() {
    this.sheet.onpointerdown = (event) => {
      const box = this.sheet.getBoundingClientRect();
      this.dragged = event.clientX < box.left + box.width / 2 ? "prevalence" : "rr";
      this.sheet.setPointerCapture(event.pointerId);
      this.drag(event);
    };
    this.sheet.onpointermove = (event) => this.drag(event);
    this.sheet.onlostpointercapture = () => (this.dragged = "");
  }

  show(): Promise<void> {
    const fields = Object.keys(START).map((key, i) => labelled(say(key), this.inputs[i] ?? make("input")));
    this.element.replaceChildren(make("p", {}, say("nomogram.about")), make("div", { className: "fields six" }, ...fields), this.said, this.sheet, this.foot);
    return this.draw();
  }

  private drag(event: PointerEvent): void {
    const toScreen = this.sheet.querySelector("svg")?.getScreenCTM();
    if (this.dragged && toScreen) {
      void this.draw(this.dragged, new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse()).y);
    }
  }

  /** Of the moves that come while one is being drawn, only the last is. */
  private async draw(dragged = "", y = 0): Promise<void> {
    this.wanted = { dragged, y };
    if (this.drawing) {
      return;
    }
    this.drawing = true;
    this.element.ariaBusy = "true";
    for (let move = this.next(); move; move = this.next()) {
      this.put(await this.engine.ask<Nomogram | Refusal>({ ask: "nomogram", typed: this.inputs.map((input) => input.value), ...move }), move.dragged !== "");
    }
    this.drawing = false;
    this.element.ariaBusy = "false";
  }

  private next() {
    const move = this.wanted;
    this.wanted = undefined;
    return move;
  }

  private put(drawn: Nomogram | Refusal, moved: boolean): void {
    if ("refusal" in drawn) {
      this.said.replaceChildren(refusal(drawn.refusal));
      this.sheet.replaceChildren();
      this.foot.replaceChildren();
      return;
    }
    this.inputs.slice(moved ? 4 : 6).forEach((input, i) => (input.value = drawn.mark[i] ?? ""));
    this.said.replaceChildren(make("p", { className: "answer" }, `PAF = ${drawn.paf}`));
    this.sheet.replaceChildren(picture(drawn));
    this.foot.replaceChildren(make("p", { className: "actions" }, button(say("print"), () => print(), "main"), ...downloads(drawn)), ...command(drawn.command));
  }
}
