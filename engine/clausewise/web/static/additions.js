// What an amendment adds to a document: a clause, an input or a step.

import { Live } from "./api.js";
import { Errors, Labelled, Select } from "./controls.js";
import { Fold, html, reveal } from "./parts.js";
import { change, notify, redraw, view, work } from "./store.js";
import { Ask, asName, nameIn, scratch, setScratch, submitted, without } from "./tables.js";

const KINDS = { provision: "Clause", input: "Input", step: "Step of a procedure" };
const BODIES = { check: "A check", formula: "A value", judgement: "A statement for the engineer", "": "Only words" };
const BODY_TITLES = { check: "Check", formula: "Formula", judgement: "Statement" };
const adding = { kind: "provision", owner: "" };
const outlines = new Map();

/** The steps, checks and lists of a document, or of the one that a ruleset is of. */
export function outlineOf(owner) {
  const { documents, rulesets } = view.catalogue;
  if (![...documents, ...rulesets].some(({ id }) => id === owner)) return null;
  if (!outlines.has(owner)) outlines.set(owner, new Live());
  return outlines.get(owner).follow(`outlines/${encodeURIComponent(owner)}`).answer;
}

export const shortName = (id) => id.slice(id.indexOf(".") + 1);
export const ownerIn = (id) => id.split(".")[0];

/** The library's, and those that the amendment adds. */
export const checksFor = (outline) => [
  ...work.amendment.changes
    .filter(({ add, provision }) => add && provision && ("check" in provision || "judgement" in provision))
    .map(({ add, provision }) => [shortName(add), provision.title]),
  ...(outline?.checks ?? []),
];

export function Adder({ start }) {
  const { documents, rulesets } = view.catalogue;
  const owners =
    adding.kind === "step"
      ? rulesets.map(({ id, title }) => [id, title])
      : documents.filter(({ id }) => id !== "common").map(({ id, name }) => [id, name]);
  const likely = [adding.owner, ...work.drafting.map(({ id }) => ownerIn(id)), work.buildings[work.current]?.rules];
  const owner = likely.find((name) => owners.some(([id]) => id === name)) ?? "";
  const name = scratch("new:name") || asName(scratch("new:title").toLowerCase());
  const add = () => {
    const [id, title] = [`${owner}.${name}`, scratch("new:title")];
    if (work.drafting.some((card) => card.id === id)) return notify({ text: `The amendment already has ${id}.` });
    const payloads = { provision: { clause: "", check: "" }, input: {}, step: { clause: "", checks: [] } };
    ["new:title", "new:name"].forEach((field) => setScratch(field, ""));
    adding.owner = owner;
    start(id, { add: id, [adding.kind]: { title, ...payloads[adding.kind] }, reason: "" });
    reveal(document.getElementById(`reason:${id}`).closest("section").querySelector(".fields"));
  };
  const choose = (key) => (value) => ((adding[key] = value), redraw());
  return html`<section class="card" aria-label="Add">
    <${Fold} name="add" title="Add a clause, an input or a step">
      <form onSubmit=${submitted(add)}>
        <div class="fields">
          <div class="field"><label for="new:kind">What to add</label>
            <${Select} id="new:kind" blank=${null} options=${Object.entries(KINDS)} value=${adding.kind}
              onValue=${choose("kind")} /></div>
          <div class="field"><label for="new:owner">Add it to</label>
            <${Select} id="new:owner" required options=${owners} value=${owner} onValue=${choose("owner")} /></div>
          <${Ask} id="new:title" title="Its title" required />
          <${Ask} id="new:name" title="Its short name" placeholder=${name} />
        </div>
        <button>Add it</button>
      </form>
    <//>
  </section>`;
}

export function Addition({ card, entry, own, sheet }) {
  const kind = Object.keys(KINDS).find((key) => key in entry);
  const [spec, outline] = [entry[kind], outlineOf(ownerIn(card.id))];
  const at = (...keys) => ["changes", work.amendment.changes.indexOf(entry), kind, ...keys];
  const field = (key, title, more) => html`<${Labelled} sheet=${sheet} path=${at(key)} title=${title} ...${more} />`;
  const long = (key, title, code) => field(key, title, { wide: true, tag: "textarea", rows: 2, class: code ? "code" : "" });
  const select = (key, title, options, value, onValue, blank = null) => html`<div class="field">
    <label for="${key}:${card.id}">${title}</label>
    <${Select} id="${key}:${card.id}" ...${{ options, value, blank }} onValue=${(chosen) => change(() => onValue(chosen))} />
  </div>`;
  const names = (key, title, more) => html`<div class="field wide"><label for=${sheet.id(at(key))}>${title}</label>
    <input ...${sheet.attributes(at(key))} value=${Object.values(spec[key]).join(", ")} ...${more}
      onChange=${({ target }) => sheet.set(at(key), target.value.split(",").map((one) => one.trim()).filter(Boolean))} />
    <${Errors} sheet=${sheet} path=${at(key)} /></div>`;

  if (kind === "input") {
    const holds = spec.choices ? "choices" : (spec.type ?? "");
    const setKind = (chosen) => {
      for (const key of ["choices", "type", "unit", "range"]) delete spec[key];
      Object.assign(spec, chosen === "choices" ? { choices: [] } : chosen ? { type: chosen } : {});
    };
    const kinds = [["", "A number"], ["count", "A whole number"], ["yes-no", "Yes or no"], ["choices", "A choice"]];
    const setRows = (list) => (list ? (spec.per = list.split(", ")) : delete spec.per);
    return html`<div class="fields">
      ${field("title", "Title", { wide: true })}
      ${select("holds", "It holds", kinds, holds, setKind)}
      ${select("per", "One value for", outline?.spreads ?? [], [spec.per ?? []].flat().join(", "), setRows, "The building")}
      ${!holds && field("unit", "Unit", { placeholder: "None" })}
      ${["", "count"].includes(holds) && field("range", "Plausible values", { placeholder: "0 m to 100 m" })}
      ${Array.isArray(spec.choices) && names("choices", "Choices, with commas between")}
    </div>`;
  }
  if (kind === "step") {
    const checks = checksFor(outline);
    const addCheck = (name) => (spec.checks = [...new Set([...(spec.checks ?? []), name])]);
    return html`<div class="fields">
      ${field("title", "Title")} ${field("clause", "Clause", { placeholder: "§5.30" })}
      ${long("when", "Required if", true)}
      ${spec.checks && names("checks", "Its checks")}
      ${select("check", "Add a check", checks, "", addCheck, "")}
    </div>`;
  }
  const body = Object.keys(BODY_TITLES).find((key) => key in spec) ?? "";
  const runs = own.find((one) => one.check && nameIn(one.check) === shortName(card.id));
  const setBody = (chosen) => {
    const text = spec[body] ?? "";
    for (const key of [body, "unit", ...(chosen ? [] : ["applies"])]) delete spec[key];
    if (chosen) spec[chosen] = text;
    if (!["check", "judgement"].includes(chosen)) without(runs);
  };
  const setStep = (step) => {
    without(runs);
    if (step) work.amendment.changes.push({ add: step, check: shortName(card.id), reason: card.reason });
  };
  const steps = (outline?.steps ?? []).map(({ id, title, ruleset }) => [id, `${title} (${ruleset})`]);
  return html`<div class="fields">
    ${field("title", "Title")} ${field("clause", "Clause", { placeholder: "§5.30.12" })}
    ${long("text", "Wording")}
    ${select("body", "It is", Object.entries(BODIES), body, setBody)}
    ${body === "formula" && field("unit", "Unit", { placeholder: "None" })}
    ${["check", "judgement"].includes(body) && select("step", "Run it in the step", steps, runs?.add ?? "", setStep, "")}
    ${body && long(body, BODY_TITLES[body], body !== "judgement")}
    ${body && field("applies", "Applies if", { wide: true, class: "code", placeholder: "Always" })}
  </div>`;
}

/** Whether these fields can show all that it holds. */
export const hasFields = (entry) =>
  "add" in entry &&
  Boolean(entry.input || entry.step?.checks || (entry.provision && !["cases", "table", "not_encoded"].some((key) => key in entry.provision)));
