// A table in an amendment: its cells and rows, each changed alone, and the choices that head them.

import { Typed } from "./controls.js";
import { Fold, html, words } from "./parts.js";
import { change, changeWithUndo, redraw, work } from "./store.js";

const MOST_UNFILTERED = 15;
const MOST_SHOWN = 40;
const typed = new Map();

export const squeezed = (value) => JSON.stringify(value ?? "").replace(/\s|\\n|\\"/g, "");
export const nameIn = (part, key = "name") => (typeof part === "string" ? part : part?.[key]);
export const asName = (text) => text.trim().replace(/[^\p{L}\p{N}_]+/gu, "_").replace(/^_|_$/g, "");

/** What has been typed in a field that is not yet part of the amendment. */
export const Scratch = ({ id, ...rest }) =>
  html`<${Typed} id=${id} text=${typed.get(id) ?? ""} onText=${(text) => (typed.set(id, text), redraw())} ...${rest} />`;
export const scratch = (id) => (typed.get(id) ?? "").trim();
export const setScratch = (id, text) => typed.set(id, text);

export const Ask = ({ id, title, ...rest }) =>
  html`<div class="field"><label for=${id}>${title}</label><${Scratch} id=${id} ...${rest} /></div>`;

export const submitted = (action) => (event) => (event.preventDefault(), action());
export const without = (...entries) =>
  (work.amendment.changes = work.amendment.changes.filter((entry) => !entries.includes(entry)));

const unquoted = (text) => text.replace(/^"([^"]*)"$/, "$1");
const members = (heading) =>
  /\(|\d,\d{3}/.test(heading) ? [heading] : heading.split(",").map((name) => name.trim());
const listOf = (value) => [value ?? []].flat().flatMap((text) => text.split("|").map((part) => part.trim()));
const covers = (headings, keys) =>
  headings.length === keys.length &&
  keys.every((key, at) => members(key).every((one) => members(headings[at]).some((name) => squeezed(name) === squeezed(one))));

export function Cells({ card, source, own }) {
  const { grid, key_columns: count, keyed_by: keyedBy } = source;
  const [heading, ...rows] = grid;
  const [columns, changes] = [heading.slice(count), work.amendment.changes];
  // Choices that share a row each get a line, so that one of them can change alone.
  const lines = rows.flatMap((cells) =>
    (count ? members(cells[0]) : [null]).map((first) => ({
      keys: count ? [first, ...cells.slice(1, count)] : [],
      values: cells.slice(count).map(unquoted),
    })),
  );
  const rowOf = (keys) => (count > 1 ? keys : keys[0]);
  const ofRow = (verb, keys) => own.find((one) => verb in one && one.row && covers(listOf(nameIn(one.row, "row")), keys));
  const ofCell = (keys, column) =>
    own.find(
      ({ cell }) =>
        cell && (!cell.row || covers(listOf(cell.row), keys)) && squeezed(cell.column ?? column) === squeezed(column),
    );
  const label = (keys, column) => [...keys, column].join(", ");

  const cell = ({ keys, values }, at) => {
    const [entry, row, was] = [ofCell(keys, columns[at]), ofRow("replace", keys), values[at]];
    const text = entry?.cell.to ?? (row ? listOf(row.row.to)[at] : was);
    const write = (to) =>
      change(() => {
        if (row && !entry) row.row.to = listOf(row.row.to).with(at, to);
        else if (entry && to === was) without(entry);
        else if (entry) entry.cell.to = to;
        else {
          const place = { ...(count && { row: rowOf(keys) }), column: columns[at] };
          changes.push({ replace: card.id, ...(was && { was }), cell: { ...place, to }, reason: card.reason });
        }
      });
    return html`<td class=${text === was ? "" : "changed"}>
      <${Typed} id="cell:${card.id}:${label(keys, at).replaceAll(" ", "")}" text=${text} onText=${write}
        aria-label=${label(keys, columns[at])} title=${text !== was && `Was ${was || "blank"}`} />
    </td>`;
  };
  const line = (one) => {
    const [name, repeal] = [words(one.keys.join(", ")), ofRow("repeal", one.keys)];
    const remove = () =>
      changeWithUndo(`Removed the row ${name}.`, () => {
        without(ofRow("replace", one.keys), ...columns.map((column) => ofCell(one.keys, column)));
        const was = one.values.join(" | ");
        const entry = { repeal: card.id, ...(was && { was }), row: { row: rowOf(one.keys) }, reason: card.reason };
        work.amendment.changes.push(entry);
      });
    return html`<tr key=${name}>
      ${one.keys.map((key) => html`<th scope="row">${repeal ? html`<del>${words(key)}</del>` : words(key)}</th>`)}
      ${one.values.map((text, at) => (repeal ? html`<td><del>${text}</del></td>` : cell(one, at)))}
      ${count > 0 && html`<td class="row-action"><button class="link" aria-label="${repeal ? "Keep" : "Remove"} the row ${name}"
        onClick=${repeal ? () => change(() => without(repeal)) : remove}>${repeal ? "Keep" : "Remove"}</button></td>`}
    </tr>`;
  };
  const addedLine = (entry) => {
    const [keys, values] = [listOf(entry.row.row), listOf(entry.row.to)];
    const choice = own.find((one) => one.choice && nameIn(one.choice) === keys[0]);
    return html`<tr key="added ${keys}">
      ${keys.map((key) => html`<th scope="row"><ins>${words(key)}</ins></th>`)}
      ${columns.map(
        (column, at) => html`<td class="changed"><${Typed} id="added:${card.id}:${changes.indexOf(entry)}:${at}"
          text=${values[at] ?? ""} aria-label=${label(keys, column)}
          onText=${(to) => change(() => (entry.row.to = columns.map((_, one) => (one === at ? to : (values[one] ?? "")))))} /></td>`,
      )}
      <td class="row-action"><button class="link" aria-label="Remove the row ${words(keys.join(", "))}"
        onClick=${() => changeWithUndo("Removed the new row.", () => without(entry, choice))}>Remove</button></td>
    </tr>`;
  };

  const fields = heading.map((_, at) => `row:${card.id}:${at}`);
  const add = () =>
    change(() => {
      const texts = fields.map(scratch);
      const keys = texts.slice(0, count);
      if (keyedBy) {
        const known = Object.entries(keyedBy.choices).find((pair) => pair.includes(keys[0]));
        keys[0] = known?.[0] ?? asName(keys[0]);
        if (!known) changes.push({ add: keyedBy.id, choice: { name: keys[0], title: texts[0] }, reason: card.reason });
      }
      const values = texts.slice(count);
      const row = { row: rowOf(keys), to: values.length > 1 ? values : values[0] };
      const before = scratch(`before:${card.id}`);
      changes.push({ add: card.id, row: { ...row, ...(before && { before }) }, reason: card.reason });
      [...fields, `before:${card.id}`].forEach((id) => setScratch(id, ""));
    });

  const wanted = scratch(`filter:${card.id}`).toLowerCase();
  const isChanged = ({ keys }) =>
    ofRow("repeal", keys) || ofRow("replace", keys) || columns.some((column) => ofCell(keys, column));
  const filtered = lines.length > MOST_UNFILTERED;
  const matching = lines.filter(({ keys }) => !filtered || words(keys.join(" ")).toLowerCase().includes(wanted));
  const shown = lines.filter((one) => matching.slice(0, MOST_SHOWN).includes(one) || isChanged(one));
  return html`
    ${filtered && html`<${Ask} id="filter:${card.id}" title="Find a row" type="search" />`}
    <div class="scroll"><table class="grid cells">
      <thead><tr>
        ${heading.map((text) => html`<th scope="col">${text}</th>`)}
        ${count > 0 && html`<td class="row-action" />`}
      </tr></thead>
      <tbody>${shown.map(line)}${own.filter((one) => "add" in one && one.row).map(addedLine)}</tbody>
    </table></div>
    ${shown.length < lines.length && html`<p class="help">${shown.length} of ${lines.length} rows are shown.</p>`}
    ${count > 0 && html`<${Fold} name="new row:${card.id}" title="Add a row">
      <form onSubmit=${submitted(add)}>
        <div class="fields">
          ${heading.map((text, at) => html`<${Ask} id=${fields[at]} title="New row: ${text}" required />`)}
          ${!keyedBy && html`<${Ask} id="before:${card.id}" title="Before the row" placeholder="At the end" />`}
        </div>
        <button>Add the row</button>
        ${keyedBy && html` <span class="help">A new name also becomes a choice of “${keyedBy.title}”.</span>`}
      </form>
    <//>`}`;
}

/** The choices of an input, or the checks of a step: `entries` pairs each name with its title. */
export function Members({ card, own, kind, entries, offers, ordered }) {
  const stated = (verb) => own.filter((entry) => verb in entry && entry[kind]);
  const repealOf = (name) => stated("repeal").find((entry) => nameIn(entry[kind]) === name);
  const [field, after] = [`${kind}:${card.id}`, `after:${card.id}`];
  const push = (entry) => change(() => work.amendment.changes.push({ ...entry, reason: card.reason }));
  const add = () => {
    const [title, follows] = [scratch(field), scratch(after)];
    const part = kind === "check" ? title : { name: asName(title), title, ...(follows && { after: follows }) };
    [field, after].forEach((id) => setScratch(id, ""));
    push({ add: card.id, [kind]: part });
  };
  const item = (name, text, Mark, label, action) => html`<li key=${name}>
    <${Mark}>${text}<//> <button class="link" aria-label="${label} ${text}" onClick=${action}>${label}</button></li>`;
  return html`
    <ul class="members">
      ${entries.map(([name, title]) =>
        repealOf(name)
          ? item(name, title, "del", "Keep", () => change(() => without(repealOf(name))))
          : item(name, title, "span", "Remove", () => push({ repeal: card.id, [kind]: name })),
      )}
      ${stated("add").map((entry) => {
        const name = nameIn(entry[kind]);
        const title = entry[kind].title ?? offers?.find(([known]) => known === name)?.[1] ?? words(name);
        return item(name, title, "ins", "Remove", () => change(() => without(entry)));
      })}
    </ul>
    <form onSubmit=${submitted(add)}>
      <div class="fields">
        <${Ask} id=${field} title="New ${kind}" required list=${offers && `offers:${card.id}`} />
        ${ordered && html`<${Ask} id=${after} title="After the choice" required />`}
      </div>
      <datalist id="offers:${card.id}">${offers?.map(([name, title]) => html`<option value=${name}>${title}</option>`)}</datalist>
      <button>Add the ${kind}</button>
    </form>`;
}
