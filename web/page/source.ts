/** One table of a job: a file, or pasted text. */
import { button, choice, labelled, make, say } from "./dom";
import type { Input } from "./protocol";

const ENCODINGS = ["UTF-8", "GB18030", "Big5", "windows-1252", "UTF-16LE"];

/** Typing is read once it pauses for so many milliseconds. */
const PAUSE = 400;

export class Source {
  private file: File | undefined;
  private text = "";
  private name = "";
  private encoding = "";
  private version = 0;
  private timer = 0;
  private readonly area = make("textarea", { rows: 5, wrap: "off", spellcheck: false });

  /** The job is told at once that it is touched, and then when it is ready to be read. */
  constructor(
    readonly slot: string,
    private readonly label: string,
    private readonly touched: (source: Source) => void,
    private readonly ready: () => void,
  ) {}

  input(): Input[] {
    const { slot, version, encoding, name } = this;
    return this.file || this.text.trim() ? [{ slot, version, name, encoding, content: this.file ?? new Blob([this.text]) }] : [];
  }

  /** Puts an example in, or nothing. */
  put(text: string, name = "", asFile = false): void {
    this.file = asFile ? new File([text], name) : undefined;
    this.area.value = this.text = asFile ? "" : text;
    this.name = name;
    this.encoding = "";
    this.version++;
  }

  private take(file: File | undefined): void {
    this.put("", file?.name);
    this.file = file;
    this.touched(this);
    this.ready();
  }

  private typed(): void {
    this.file = undefined;
    this.text = this.area.value;
    this.name = `${this.label}.csv`;
    this.encoding = "";
    this.version++;
    this.touched(this);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(this.ready, PAUSE);
  }

  element(): HTMLElement {
    const picker = make("input", { type: "file", hidden: true });
    picker.onchange = () => picker.files?.[0] && this.take(picker.files[0]);
    this.area.placeholder = say("paste");
    this.area.rows = this.file ? 1 : 5;
    this.area.oninput = () => this.typed();
    const actions = make("p", { className: "actions" }, picker, button(say("choose"), () => picker.click()), button(say("clear"), () => this.take(undefined)));
    if (this.file) {
      actions.append(make("b", {}, this.name));
    }
    if (this.file && !/\.xls[xm]$/i.test(this.name)) {
      const recode = (encoding: string) => {
        this.encoding = encoding;
        this.version++;
        this.ready();
      };
      actions.append(labelled(say("encoding"), choice(ENCODINGS, this.encoding, recode, say("found"))));
    }
    const box = make("div", { id: this.slot }, labelled(say(this.label), this.area), actions);
    box.ondrop = (event) => {
      const file = event.dataTransfer?.files[0];
      if (file) {
        this.take(file);
      }
    };
    return box;
  }
}
