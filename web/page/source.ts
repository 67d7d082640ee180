/** One table of a job: a file, or pasted text. */
import { button, choice, labelled, make, picker, say } from "./dom";
import { MOST_TEXT, type Input } from "./protocol";

const ENCODINGS = ["UTF-8", "GB18030", "Big5", "windows-1252", "UTF-16LE"];

/** Typing is read once it pauses for so many milliseconds. */
const PAUSE = 400;

/** The same table with a correction, another in its place, or one where there was none. */
export type Change = "edited" | "replaced" | "added";

export class Source {
  private content: Uint8Array | null | undefined;
  private isFile = false;
  private name = "";
  private encoding = "";
  private version = 0;
  private timer = 0;
  private readonly area = make("textarea", { wrap: "off", spellcheck: false });

  /** The job is told at once of a change, and then when the table is ready to be read. */
  constructor(
    readonly slot: string,
    private readonly label: string,
    private readonly changed: (source: Source, change: Change) => void,
    private readonly ready: () => void,
  ) {
    this.area.id = `text-${slot}`;
    this.area.oninput = (event) => this.typed(event instanceof InputEvent && (event.inputType.startsWith("delete") || event.inputType === "insertLineBreak" || /^[^\t\n]{1,40}$/.test(event.data ?? "")));
    // Rows that are pasted are another table, wherever the cursor is.
    this.area.onpaste = (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (text.trim().includes("\n")) {
        event.preventDefault();
        this.area.value = text;
        this.typed(false);
      }
    };
  }

  input(): Input[] {
    const { slot, version, encoding, name, content } = this;
    return content === undefined ? [] : [{ slot, version, name, encoding, content }];
  }

  /** Puts an example in, or nothing. */
  put(text: string, name = "", asFile = false): void {
    this.content = text.trim() ? new TextEncoder().encode(text) : undefined;
    this.isFile = asFile;
    if (asFile || this.area.value !== text) {
      this.area.value = asFile ? "" : text;
    }
    this.name = name;
    this.encoding = "";
    this.version++;
  }

  private async take(file: File | undefined): Promise<void> {
    const content = file && (file.size > MOST_TEXT ? null : new Uint8Array(await file.arrayBuffer()));
    const change = this.content === undefined ? "added" : "replaced";
    this.put("", file?.name, file !== undefined);
    this.content = content;
    this.changed(this, change);
    this.ready();
  }

  private typed(slightly: boolean): void {
    const change = this.content === undefined ? "added" : slightly && !this.isFile && this.area.value.trim() ? "edited" : "replaced";
    this.put(this.area.value, `${this.label}.csv`);
    this.changed(this, change);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(this.ready, PAUSE);
  }

  element(): HTMLElement {
    this.area.placeholder = say("paste");
    this.area.rows = this.isFile ? 2 : 5;
    const actions = make("p", { className: "actions" }, ...picker(say("choose"), `choose-${this.slot}`, (file) => void this.take(file)), button(say("clear"), () => void this.take(undefined), "", `clear-${this.slot}`));
    if (this.isFile) {
      actions.append(make("b", {}, this.name));
    }
    if (this.isFile && !/\.xls[xm]$/i.test(this.name)) {
      const recode = (encoding: string) => {
        this.encoding = encoding;
        this.version++;
        this.changed(this, "edited");
        this.ready();
      };
      actions.append(labelled(say("encoding"), choice(`encoding-${this.slot}`, ENCODINGS, this.encoding, recode, say("found"))));
    }
    const box = make("div", { id: this.slot }, labelled(say(this.label), this.area), actions);
    box.ondrop = (event) => {
      const file = event.dataTransfer?.files[0];
      if (file) {
        void this.take(file);
      }
    };
    return box;
  }
}
