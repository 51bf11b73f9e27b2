// The changes of an amendment, as a card for each provision. What is edited is the amendment file's own data.

import { Addition, checksFor, hasFields, outlineOf, ownerIn, shortName } from "./additions.js";
import { Live } from "./api.js";
import { Labelled, Leaves, Sheet, Typed } from "./controls.js";
import { Fold, html, problemText, provisionLink, Waiting } from "./parts.js";
import { change, changeWithUndo, liesIn, view, work } from "./store.js";
import { Cells, Members, nameIn, squeezed } from "./tables.js";

const RULE_PARTS = {
  text: "Wording",
  formula: "Formula",
  check: "Check",
  default: "Default",
  judgement: "Statement",
  not_encoded: "What it asks",
  applies: "Applies if",
};
const OTHER_PARTS = {
  title: "Title",
  clause: "Clause",
  range: "Plausible values",
  interpretation: "Interpretation",
  commentary: "Commentary",
};
const BODIES = ["formula", "cases", "table", "check", "not_encoded"];
const VERBS = ["add", "replace", "repeal"];
const sources = new Map();

export const blankAmendment = () => ({ title: "", proposer: "", status: "draft", summary: "", changes: [] });
export const targetOf = (entry) => entry[VERBS.find((verb) => verb in entry)];

/** A new clause's place in a step is shown with the clause, and a new row's choice with the row. */
export function cardOf(entry, changes) {
  const name = "add" in entry && nameIn(entry.check ?? entry.choice);
  const leads = ({ add, provision, row }) =>
    add && (entry.check ? provision && shortName(add) === name : row && [row.row].flat()[0] === name);
  return targetOf((name && changes.find(leads)) || entry);
}

/** `work.drafting` holds a card's provision and its reason, since both may come before any change does. */
export function startChange(id, ...entries) {
  change(() => {
    work.amendment ??= blankAmendment();
    if (!work.drafting.some((card) => card.id === id)) work.drafting.push({ id, reason: "" });
    work.amendment.changes.push(...entries);
  });
}

export function Card({ card, index, remarks }) {
  const { changes } = work.amendment;
  const own = changes.filter((entry) => cardOf(entry, changes) === card.id);
  const added = own.find(hasFields);
  const ofRuleset = view.catalogue.rulesets.some(({ id }) => id === ownerIn(card.id));
  const outline = ofRuleset && outlineOf(ownerIn(card.id));
  const step = !added && outline && outline.steps.find(({ id }) => id === card.id);
  const isWhole = (entry) => entry.step || entry.provision?.table || ("add" in entry && (entry.provision || entry.list));
  // A whole table, a list, a document or a ruleset has no editor of its own.
  const inFileOnly =
    !added && (own.some(isWhole) || !(ofRuleset || view.catalogue.documents.some(({ id }) => card.id.startsWith(`${id}.`))));
  const title = step?.title ?? own.flatMap(Object.values).find((payload) => payload.title)?.title ?? card.id;
  if (!sources.has(card.id)) sources.set(card.id, new Live());
  const live = sources.get(card.id);
  const inLibrary = !(added || ofRuleset || inFileOnly);
  const source = !inLibrary ? null : live.follow(`provisions/${encodeURIComponent(card.id)}/source`).answer;
  const said = remarks.filter(({ place }) => own.some((entry) => liesIn(place, `changes[${changes.indexOf(entry)}]`)));
  const repealed = own.some((entry) => "repeal" in entry && !(entry.row || entry.choice || entry.check));
  const drop = () => (work.amendment.changes = changes.filter((entry) => !own.includes(entry)));
  const withdraw = () =>
    changeWithUndo(`Withdrew the change to ${card.id}.`, () => (drop(), work.drafting.splice(index, 1)));
  const repeal = ({ target }) =>
    changeWithUndo(target.checked ? `${card.id} is repealed.` : `${card.id} is kept.`, () => {
      drop();
      if (target.checked) work.amendment.changes.push({ repeal: card.id, ...(source && { was: source.was }), reason: card.reason });
    });
  const setReason = (text) => change(() => [card, ...own].forEach((entry) => (entry.reason = text)));
  const amendment = new Sheet("amendment", work.amendment, remarks, change);
  return html`<section class="card change" aria-label=${source?.title ?? title}>
    <div class="toolbar">
      <h2 tabindex="-1">${source?.title ?? title} ${source &&
        html`<a class="clause" href=${provisionLink(card.id)}>${source.clause || card.id}</a>`}
        ${!source && html`<span class="clause">${step?.clause ?? (title !== card.id && shortName(card.id))}</span>`}</h2>
      <button class="link" onClick=${withdraw}>Withdraw</button>
    </div>
    ${
      inFileOnly &&
      own.map(
        (entry) => html`<${Fold} name="added:${changes.indexOf(entry)}" title="As written">
      <div class="fields"><${Leaves} sheet=${amendment} path=${["changes", changes.indexOf(entry)]} /></div>
    <//>`,
      )
    }
    ${added && html`<${Addition} ...${{ card, own }} entry=${added} sheet=${amendment} />`}
    ${
      step &&
      !inFileOnly &&
      !repealed &&
      html`<${Members} ...${{ card, own }} kind="check" entries=${step.checks} offers=${checksFor(outline)} />`
    }
    ${inLibrary && !source && html`<${Waiting} live=${live} />`}
    ${source && !repealed && html`<${Editor} ...${{ card, source, own, amendment }} />`}
    ${said
      .filter(({ place }) => inFileOnly || !/\.(provision|input|step)\.\w+/.test(place) || /\.table/.test(place))
      .map((remark) => html`<p class=${remark.severity === "fault" ? "error" : "help"}>${problemText(remark)}</p>`)}
    <div class="field">
      <label for="reason:${card.id}">Reason</label>
      <${Typed} tag="textarea" rows="2" id="reason:${card.id}" text=${card.reason} onText=${setReason} spellcheck />
    </div>
    ${(source || step) && html`<label><input type="checkbox" checked=${repealed}
      onChange=${repeal} /> Repeal it altogether</label>`}
  </section>`;
}

const choicesOf = (choices) => (Array.isArray(choices) ? choices.map((name) => [name, name]) : Object.entries(choices));

function Editor({ card, source, own, amendment }) {
  const { changes } = work.amendment;
  const entry = own.find((one) => source.payload in one);
  const stated = entry?.[source.payload] ?? {};
  const proposed = structuredClone({ ...source.written, ...stated });
  // A new body takes the place of the old, whatever its kind.
  if (BODIES.some((body) => body in stated)) for (const body of BODIES) if (!(body in stated)) delete proposed[body];
  const prefix = `changes[${changes.indexOf(entry)}].${source.payload}.`;
  const remarks = amendment.problems.filter(({ place }) => place.startsWith(prefix));
  const commit = (edit) =>
    change(() => {
      edit();
      const differing = Object.entries(proposed).filter(
        ([key, value]) => squeezed(value) !== squeezed(source.written[key]),
      );
      const payload = { [source.payload]: Object.fromEntries(differing) };
      if (entry && differing.length) Object.assign(entry, payload);
      else if (entry) changes.splice(changes.indexOf(entry), 1);
      else if (differing.length) {
        // Before any change to its cells, which would alter the fingerprint that this one cites.
        const made = { replace: card.id, was: source.was, ...payload, reason: card.reason };
        changes.splice(own.length ? changes.indexOf(own[0]) : changes.length, 0, made);
      }
    });
  const sheet = new Sheet(
    card.id,
    proposed,
    remarks.map((one) => ({ ...one, place: one.place.slice(prefix.length) })),
    commit,
  );
  const text = (
    path,
    title,
    code,
  ) => html`<${Labelled} key=${path.join()} ...${{ sheet, path, title }} wide tag="textarea"
    rows="1" class=${code ? "code" : ""} />`;
  const each = (key, titles) =>
    (proposed[key] ?? []).flatMap((one, at) =>
      Object.keys(titles)
        .filter((part) => part in one)
        .map((part) => text([key, at, part], `${titles[part]} (${at + 1})`, true)),
    );
  return html`
    ${Object.entries(RULE_PARTS)
      .filter(([key]) => typeof proposed[key] === "string")
      .map(([key, title]) => text([key], title, !["text", "judgement", "not_encoded"].includes(key)))}
    ${each("cases", { when: "When", then: "Then", otherwise: "Otherwise" })}
    ${each("requires", { that: "Valid if" })}
    ${proposed.table && html`<${Cells} ...${{ card, source, own }} />`}
    ${
      source.written.choices &&
      !stated.choices &&
      html`<${Fold} name="choices:${card.id}" title="Choices" lazy open=${source.payload === "input"}>
        <${Members} ...${{ card, own }} kind="choice" entries=${choicesOf(source.written.choices)}
          ordered=${["yes", "true"].includes(source.written.ordered)} /><//>`
    }
    <${Fold} name="wording:${card.id}" title="Wording and range" open=${source.payload === "input"}>
      ${Object.entries(OTHER_PARTS)
        .filter(([key]) => key in proposed || (["interpretation", "commentary"].includes(key) && source.payload === "provision"))
        .map(([key, title]) => text([key], title))}
    <//>`;
}
