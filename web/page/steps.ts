/** What each step of a form shows. */
import { choice, folded, labelled, make, refusal, say, table } from "./dom";
import { fields, type Controls } from "./fields";
import type { Form, Study } from "./protocol";

/** The first rows, the account of the reading, and how to correct it. */
export function dataStep(form: Form, example: boolean, controls: Controls): HTMLElement[] {
  const lines = form.rows.map((cells) => ({ strong: false, cells }));
  const accounts = form.accounts.map((account) => make("ul", { className: "account" }, ...account.map((line) => make("li", { className: line.startsWith(" ") ? "column" : "" }, line))));
  const reading = form.fields.filter((field) => field.group === "reading");
  return [
    make("p", { className: "muted" }, `${example ? say("example") : ""} ${form.count}`),
    table(say("data"), form.headers, lines, () => false),
    make("h3", {}, say("account")),
    ...accounts,
    ...(form.misread ? [refusal(form.misread)] : []),
    ...(reading.length ? [folded("how-read", say("howRead"), reading.some((field) => field.values.length), fields(form, "reading", controls))] : []),
  ];
}

export function designStep(study: Study, controls: Controls): HTMLElement[] {
  const designs = study.designs.map(({ value, label, hint }) => {
    const radio = make("input", { type: "radio", name: "design", id: `design-${value}`, checked: value === study.design });
    radio.onchange = () => controls.act(["design", "", value]);
    return make("label", { className: "tick" }, radio, make("span", {}, label, ...(hint ? [" ", make("mark", {}, hint)] : [])));
  });
  const model = labelled(say("model"), choice("model", study.models, study.model, (value) => controls.act(["model", "", value]), say("pick")));
  return [make("fieldset", { className: "designs" }, make("legend", {}, say("design.ask")), ...designs), ...(study.design ? [make("div", { id: "option-model" }, model)] : [])];
}

/** A line for each column: its role, and its event, reference or target. */
export function rolesStep(study: Study, controls: Controls): HTMLElement[] {
  const lines = study.lines.map(({ column, role, roles, asked, detail, levels }, i) => {
    const select = choice(`role-${i}`, roles, role, (value) => controls.act(["role", column, value]), say("unused"));
    select.ariaLabel = `${column}: ${say("role")}`;
    const typed = make("input", { id: `detail-${i}`, value: detail, oninput: () => controls.type(["detail", column, typed.value]) });
    const value = levels.length && role !== "measured" ? choice(typed.id, levels, detail, (level) => controls.act(["detail", column, level]), say("pick")) : typed;
    value.ariaLabel = `${column}: ${asked}`;
    const some = levels.slice(0, 5).join(", ") + (levels.length > 5 ? ", …" : "");
    return make("div", { className: role ? "line used" : "line" }, make("div", {}, make("b", {}, column), " ", make("span", { className: "muted" }, some)), select, ...(asked ? [labelled(asked, value)] : []));
  });
  return [make("p", {}, say("columns.ask")), ...lines];
}

export function optionsStep(form: Form, question: string, controls: Controls): HTMLElement[] {
  const more = form.fields.filter((field) => field.group === "more");
  return [make("p", {}, question), fields(form, "main", controls), folded("more", say("more"), more.some((field) => field.values.length), fields(form, "more", controls))];
}
