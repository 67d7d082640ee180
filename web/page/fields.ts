/** The fields of the options that the core declares. */
import { button, choice, labelled, make, say } from "./dom";
import type { Action, Field, Form } from "./protocol";

/** A list longer than this is typed into instead. */
const MOST_LISTED = 5000;

/** What a form's controls do to their job. */
export interface Controls {
  /** Records an action, and draws the form anew. */
  act(action: Action): void;
  /** Records what is being typed, and leaves the form as it is. */
  type(action: Action): void;
  levels(column: string): Promise<string[]>;
}

export function fields(form: Form, group: Field["group"], controls: Controls): HTMLElement {
  const boxes = form.fields.filter((field) => field.group === group).map((field) => {
    const help = make("p", { className: "help", id: `help-${field.name}` }, field.help);
    const box = make("div", { id: `option-${field.name}` }, control(form, field, controls), help);
    box.querySelector("input, select")?.setAttribute("aria-describedby", help.id);
    return box;
  });
  return make("div", { className: "fields" }, ...boxes);
}

function control(form: Form, field: Field, controls: Controls): HTMLElement {
  const id = `field-${field.name}`;
  if (field.kind === "switch") {
    return tick(id, field, field.label, "", controls);
  }
  if (field.kind === "column-and-value") {
    return filter(form, field, controls);
  }
  if (field.kind === "column" && field.repeated) {
    const columns = new Set([...field.offers, ...field.values]);
    return make("fieldset", {}, make("legend", {}, field.label), ...[...columns].map((column, i) => tick(`${id}-${i}`, field, column, column, controls)));
  }
  if (field.offers.length) {
    return labelled(field.label, choice(id, field.offers, field.values[0] ?? "", (value) => controls.act(["set", field.name, value])));
  }
  const hints = [...(field.kind === "number" ? [] : [field.example]), ...(field.repeated ? [say("several")] : [])];
  const input = make("input", { id, value: field.values.join("; "), placeholder: hints.join(", ") });
  input.oninput = () => controls.type(["set", field.name, input.value]);
  input.onchange = () => field.group === "reading" && controls.act(["set", field.name, input.value]);
  return labelled(field.label, input);
}

function tick(id: string, field: Field, label: string, value: string, controls: Controls): HTMLElement {
  const box = make("input", { id, type: "checkbox", checked: field.values.includes(value) });
  box.onchange = () => controls.act([box.checked ? "add" : "remove", field.name, value]);
  return make("label", { className: "tick" }, box, label);
}

/** The conditions in force, and a column and a value for one more. */
function filter(form: Form, field: Field, controls: Controls): HTMLElement {
  const id = `field-${field.name}`;
  const values = make("div", { className: "actions" });
  const offer = async (column: string) => {
    values.replaceChildren();
    const levels = column ? await controls.levels(column) : [];
    const listed = levels.length > 0 && levels.length <= MOST_LISTED;
    const value = listed ? choice(`${id}-value`, levels, "", () => undefined, say("pick")) : make("input", { id: `${id}-value` });
    const add = (verb: "act" | "type") => value.value && controls[verb](["add", field.name, `${column}=${value.value}`]);
    // A value that is picked counts, whether or not Add is pressed.
    let pending: Action | undefined;
    value.onchange = () => {
      if (pending) {
        controls.type(pending);
      }
      pending = ["remove", field.name, `${column}=${value.value}`];
      add("type");
    };
    values.replaceChildren(...(column ? [labelled(say("value"), value), button(say("add"), () => add("act"), "", `${id}-add`)] : []));
  };
  const chosen = field.values.map((value, i) => Object.assign(button(`${value} ×`, () => controls.act(["remove", field.name, value]), "chip", `${id}-${i}`), { ariaLabel: `${say("remove")} ${value}` }));
  return make("fieldset", {}, make("legend", {}, field.label), make("div", { className: "actions" }, ...chosen, labelled(say("column"), choice(id, form.columns, "", (column) => void offer(column), say("pick")))), values);
}
