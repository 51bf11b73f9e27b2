// A building's form: its inputs, lists and checklists, as the server asks for them.

import { proposedRulesets } from "./ballot.js";
import { Errors, Field, Labelled, Leaves, Select, Typed, keysOf } from "./controls.js";
import { Dossier, PhotoChoice } from "./dossier.js";
import { Grid } from "./grid.js";
import { Fold, html, provisionLink, words } from "./parts.js";
import { change, changeWithUndo, isMapping, put, view } from "./store.js";

const ANSWER_TITLES = { C: "Compliant", NC: "Noncompliant", "N/A": "Not applicable" };
const JUDGEMENTS = { given: "Values given in place of computed ones", waivers: "Failures waived" };

const onEdit = (notice, edit) => (notice ? changeWithUndo(notice, edit) : change(edit));

/** Where the engineer's judgements are kept: each state of a building has its own. */
export const homeOf = (state) => (state ? ["states", state] : []);

export function BuildingForm({ sheet, form, state }) {
  const home = isMapping(sheet.get(homeOf(state))) ? homeOf(state) : [];
  // In a state, a value that the state does not replace is still the building's own.
  const holder = (key) => (keysOf({ key }, sheet.get(home)).length || !keysOf({ key }, sheet.data).length ? home : []);
  const pathOf = (key) => [...holder(key), key];
  const fields = (drawing) => html`<div class="fields ${drawing ? "pairs" : ""}">
    ${form.inputs
      .filter((question) => question.drawing === drawing)
      .map((question) => html`
      <${Field} key=${question.id} home=${holder(question.key)} ...${{ sheet, question, onEdit }} />`)}
  </div>`;
  const grids = (drawing) =>
    form.lists
      .filter((list) => list.drawing === drawing)
      .map((list) => html`<${Grid} key=${list.id} lists=${form.lists} ...${{ sheet, pathOf, list, onEdit }} />`);
  return html`
    <${Heading} sheet=${sheet} state=${state} />
    ${
      form &&
      html`
      ${form.inputs.some(({ drawing }) => drawing) && html`<${Fold} name="grid" title="Grid" open>${fields(true)}<//>`}
      ${grids(true)}
      ${
        form.asks_for_forces &&
        html`<p class="card needed">The members need their forces. Download the building file, name the table from
          ETABS or SAP2000 after <code>import</code>, and open the two files together.</p>`
      }
      <${Fold} name="inputs" title="Site and structure" open>
        <p class="help"><span class="needed" /> marks what an open check needs. A number alone takes the unit shown;
          any other unit can be typed after it.</p>
        ${fields(false)}
      <//>
      ${grids(false)}
      ${form.checklists.map((checklist) =>
        html`<${Checklist} key=${checklist.title} ...${{ sheet, home, checklist }} />`)}
      ${Object.entries(JUDGEMENTS).map(
        ([key, title]) => html`
        <${Entries} key=${key} sheet=${sheet} title=${title}
          paths=${namesIn(sheet.get([...home, key])).map((name) => [...home, key, name])} />`,
      )}
      <${Entries} sheet=${sheet} title="Other entries" paths=${unasked(sheet, home, form)} />`
    }`;
}

const namesIn = (section) => (isMapping(section) ? Object.keys(section) : []);

function Heading({ sheet, state }) {
  const rulesets = [...view.catalogue.rulesets, ...proposedRulesets()];
  const states = namesIn(sheet.data.states).map((name) => [name, words(name)]);
  const choice = (key, title, options, blank, wide) => html`<div class="field ${wide ? "wide" : ""}">
    <label for=${sheet.id([key])}>${title}</label>
    <${Select} options=${options} blank=${blank} value=${sheet.get([key]) ?? ""} ...${sheet.attributes([key])}
      onValue=${(value) => sheet.set([key], value || undefined)} />
    <${Errors} sheet=${sheet} path=${[key]} />
  </div>`;
  return html`<section class="card" aria-label="Building">
    <div class="fields">
      <${Labelled} sheet=${sheet} path=${["name"]} title="Building name" wide />
      ${choice(
        "rules",
        "Procedure",
        rulesets.map(({ id, title }) => [id, title]),
        sheet.data.rules ? null : "",
      )}
      ${choice(
        "report_units",
        "Units",
        [
          ["US", "US"],
          ["SI", "SI"],
        ],
        sheet.data.report_units ? null : "",
      )}
      ${states.length > 0 && choice("in_state", "State", states, "As the procedure asks")}
    </div>
    ${
      state &&
      html`<p class="help">The state “${words(state)}” is evaluated. A value that it does not replace is shared
      with the building as it stands.</p>`
    }
    <${Dossier} sheet=${sheet} />
  </section>`;
}

const answerPath = (sheet, home, { id, name }) => [...home, "answers", sheet.get([...home, "answers", id]) ? id : name];

function Checklist({ sheet, home, checklist: { title, statements } }) {
  const open = statements.filter((statement) => {
    const answer = sheet.get(answerPath(sheet, home, statement));
    return !(answer?.status ?? answer);
  });
  return html`<${Fold} name="checklist:${title}" title=${title}
    count=${open.length ? `${open.length} to answer` : "answered"}>
    ${statements.map((statement) => html`<${Statement} key=${statement.id} ...${{ sheet, home, statement }} />`)}
  <//>`;
}

function Statement({ sheet, home, statement }) {
  const path = answerPath(sheet, home, statement);
  const answer = sheet.get(path) ?? "";
  const { status = "", note = "" } = isMapping(answer) ? answer : { status: answer };
  // An answer for each direction or story, or one in other words, is edited as it was written.
  const simple = isMapping(answer) === (answer.status !== undefined) && ["", ...statement.answers].includes(status);
  const write = (status, note, photo = answer.photo) =>
    sheet.set(path, note || (status && photo) ? { status, note, ...(photo && { photo }) } : status || undefined);
  return html`<div class="statement" role="group" aria-label=${statement.title} data-asks=${statement.id}
      data-place=${sheet.attributes(path)["data-place"]}>
    <p><strong>${statement.title}.</strong> ${statement.statement}${" "}
      <a class="clause" href=${provisionLink(statement.id)} tabindex="-1">${statement.clause}</a></p>
    ${
      simple
        ? html`<div class="answer">
          <span class="marks">${statement.answers.map(
            (mark) => html`
            <button aria-pressed=${status === mark} data-mark=${mark} title=${ANSWER_TITLES[mark]}
              onClick=${() => write(status === mark ? "" : mark, note)}>${mark}</button>`,
          )}</span>
          <${Typed} id=${sheet.id([...path, "note"])} text=${note} onText=${(text) => write(status, text)}
            aria-label="Note on ${statement.title}" placeholder="Note" dir="auto" />
          <${PhotoChoice} sheet=${sheet} answer=${answer} title=${statement.title}
            onValue=${(photo) => write(status, note, photo)} />
        </div>
        <${Errors} sheet=${sheet} path=${path} />`
        : html`<${Entry} sheet=${sheet} path=${path} />`
    }
  </div>`;
}

function Entry({ sheet, path }) {
  const remove = () => changeWithUndo(`Removed ${words(path.at(-1))}.`, () => put(sheet.data, path, undefined));
  const place = sheet.attributes(path)["data-place"];
  // A problem with one of its texts is shown at that text's own field.
  const ofTheWhole = isMapping(sheet.get(path)) && sheet.problemsAt(path).some((one) => !one.place.endsWith(".value"));
  return html`<div class="entry" data-place=${place}>
    <div class="fields"><${Leaves} sheet=${sheet} path=${path} /></div>
    ${ofTheWhole && html`<${Errors} sheet=${sheet} path=${path} />`}
    <button class="link" aria-label="Remove ${words(path.at(-1))}" onClick=${remove}>Remove</button>
  </div>`;
}

const Entries = ({ sheet, title, paths }) =>
  paths.length
    ? html`<${Fold} name=${title} title=${title} count=${paths.length} open>
    ${paths.map(
      (path) => html`<div key=${path.join()} class="statement" role="group" aria-label=${words(path.at(-1))}>
      <strong>${words(path.at(-1))}</strong>
      <${Entry} sheet=${sheet} path=${path} />
    </div>`,
    )}
  <//>`
    : null;

/** Entries at fault that no field shows, such as a misspelt key, so that each can be mended or removed. */
function unasked(sheet, home, form) {
  const known = new Set([...view.catalogue.reserved_keys, ...[...form.inputs, ...form.lists].map(({ key }) => key)]);
  const isKnown = (key) => known.has(key) || known.has(key.split(".")[0]);
  const answerable = new Set(
    form.checklists.flatMap(({ statements }) => statements.flatMap(({ id, name }) => [id, name])),
  );
  const strays = (path, isKnown) =>
    namesIn(sheet.get(path))
      .filter((key) => !isKnown(key))
      .map((key) => [...path, key]);
  return [
    ...(home.length ? [[], home] : [[]]).flatMap((path) => strays(path, isKnown)),
    ...strays([...home, "answers"], (key) => answerable.has(key)),
  ].filter((path) => sheet.problemsAt(path).length);
}
