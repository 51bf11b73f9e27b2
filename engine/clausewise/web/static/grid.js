// A list, such as the stories, as a grid that behaves like a spreadsheet.

import { ask, attempt } from "./api.js";
import {
  Control,
  Errors,
  Select,
  SplitButton,
  Typed,
  Unit,
  helpOn,
  setSlot,
  slotKey,
  slotLabel,
  slotValue,
  slotsOf,
  unitOf,
  withUnit,
} from "./controls.js";
import { capital, counted, Fold, html, problemText, reveal, words } from "./parts.js";
import { changeWithUndo, placeOf, view } from "./store.js";

const rowsAt = (sheet, path) => (Array.isArray(sheet.get(path)) ? sheet.get(path) : []);

/** `pathOf` gives the path of a list from its key. */
export function Grid({ sheet, pathOf, list, lists, onEdit }) {
  const path = pathOf(list.key);
  const rows = rowsAt(sheet, path);
  const columns = [
    ...["name", ...list.parents.map(([key]) => key)].map((slot) => ({ slot, title: capital(words(slot)) })),
    ...list.columns.flatMap((question) => {
      const slots = slotsOf(question, rows);
      return slots.map((slot) => ({
        slot,
        slots,
        question,
        title: `${question.title} ${slotLabel(question, slot)}`.trim(),
      }));
    }),
  ];
  const grid = { sheet, pathOf, path, list, lists, rows, columns };
  const add = () => {
    sheet.set(path, [...rows, newRow(grid, rows.length)]);
    reveal(document.getElementById(sheet.id([...path, rows.length, "name"])));
  };
  const shown = new Set(columns.flatMap(({ slot, question }) => [slot, question?.key]));
  const strays = [...new Set(rows.flatMap(Object.keys))].filter(
    (key) => !shown.has(key) && rows.some((_, row) => sheet.problemsAt([...path, row, key]).length),
  );
  columns.push(...strays.map((slot) => ({ slot, title: slot, stray: true })));
  const atRowsOnly = ({ place }) => [path, ...rows.map((_, row) => [...path, row])].map(placeOf).includes(place);

  return html`<${Fold} name="list:${list.key}" title=${list.title} open=${rows.length > 0 || list.ordered}
      count=${rows.length ? counted(rows.length, "row") : Array.isArray(sheet.get(path)) ? "none" : "not stated"}>
    <div data-asks=${list.id} data-place=${placeOf(path)}>
      ${list.description && html`<p class="help">${list.description}</p>`}
      <div class="scroll">
        <table class="grid" aria-label=${list.title} onPaste=${(event) => pasted(event, grid)} onKeyDown=${moved}>
          <thead><tr>
            ${columns.map((column) => html`<${Heading} key=${column.slot} ...${{ grid, column, onEdit }} />`)}
            <td />
          </tr></thead>
          <tbody>
            ${rows.map(
              (data, row) => html`<tr data-place=${placeOf([...path, row])}>
              ${columns.map(
                (column, at) => html`
                <td key=${column.slot} data-row=${row} data-column=${at}><${Cell} ...${{ grid, column, row }} /></td>`,
              )}
              <td><button class="icon" aria-label="Remove ${data.name || `row ${row + 1}`}" title="Remove this row"
                onClick=${() => remove(grid, row)}>×</button></td>
            </tr>`,
            )}
          </tbody>
        </table>
      </div>
      ${sheet.problems.filter(atRowsOnly).map((problem) => html`<p class="error">${problemText(problem)}</p>`)}
      ${
        sheet.problemsAt(path).length > 0 &&
        rows.flatMap((data, row) =>
          Object.keys(data).map(
            (key) => html`
        <${Errors} sheet=${sheet} path=${[...path, row, key]}
          before="${data.name || `Row ${row + 1}`}, ${columns.find(({ slot }) => slot === key)?.title ?? key}: " />`,
          ),
        )
      }
      <div class="actions">
        <button id=${sheet.id([...path, "add"])} onClick=${add}>
          Add ${list.row_name}
        </button>
        <${NoneBox} grid=${grid} />
        <span class="help">Paste from a spreadsheet into any cell, with or without headings.</span>
      </div>
    </div>
  <//>`;
}

function Heading({ grid, column: { question, slot, slots, title, stray }, onEdit }) {
  const drop = () => onEdit(`Removed the column ${slot}.`, () => grid.rows.forEach((row) => delete row[slot]));
  if (!question)
    return html`<th scope="col">${title} ${stray && html`<button class="link" onClick=${drop}>Remove</button>`}</th>`;
  return html`<th scope="col" title="${question.key}. ${helpOn(question)}" data-asks=${question.id}>
    <span class=${question.needed ? "needed" : ""}>${title}</span><${Unit} of=${question} />
    ${slot === slots[0] && html` <${SplitButton} question=${question} owners=${grid.rows} onEdit=${onEdit} />`}
  </th>`;
}

function Cell({ grid, column, row }) {
  const { sheet, path, rows, list } = grid;
  const { slot, slots, question } = column;
  const data = rows[row];
  const write = (value) => sheet.commit(() => setCell(grid, data, column, value));
  const shared = {
    ...sheet.attributes([...path, row, question ? slotKey(question, data, slot) : slot]),
    id: sheet.id([...path, row, slot]),
    "aria-label": `${column.title}, ${slot === "name" || !data.name ? `${list.row_name} ${row + 1}` : data.name}`,
  };
  if (question) {
    return html`<${Control} question=${question} value=${slotValue(question, slots, data, slot)} onValue=${write}
      data-fills=${question.id} ...${shared} />`;
  }
  const parent = list.parents.find(([key]) => key === slot);
  if (!parent) return html`<${Typed} text=${data[slot] ?? ""} onDone=${write} dir="auto" ...${shared} />`;
  const names = new Set(rowsAt(sheet, grid.pathOf(parent[1])).map(({ name }) => name));
  return html`<${Select} options=${[...names].map((name) => [name, name])} value=${data[slot] ?? ""} onValue=${write}
    ...${shared} />`;
}

function NoneBox({ grid: { sheet, path, pathOf, list, rows } }) {
  if (!list.may_be_empty) return null;
  if (!list.parents.length) {
    return rows.length
      ? null
      : html`<label><input type="checkbox" checked=${Array.isArray(sheet.get(path))}
      onChange=${({ target }) => sheet.set(path, target.checked ? [] : "")} /> There are none</label>`;
  }
  const [parent, parentKey] = list.parents.at(-1);
  const owners = rowsAt(sheet, pathOf(parentKey));
  const bare = owners.filter((owner) => !rows.some((row) => row[parent] === owner.name));
  const mark = ({ target }) =>
    sheet.commit(() => bare.forEach((owner) => (target.checked ? (owner[list.key] = "none") : delete owner[list.key])));
  return bare.length
    ? html`<label><input type="checkbox" checked=${bare.every((owner) => owner[list.key])}
    onChange=${mark} /> A ${words(parent)} with no row here has none</label>`
    : null;
}

function newRow({ list, rows }, index) {
  const row = { name: capital(`${list.row_name} ${index + 1}`) };
  for (const [key] of list.parents) row[key] = rows.at(-1)?.[key] ?? "";
  return row;
}

function setCell({ sheet, pathOf, list, lists }, data, { slot, slots, question }, value) {
  if (question) return setSlot(question, slots, data, slot, value);
  // The rows that lie within this one name it, so they follow a change of its name.
  for (const inner of slot === "name" ? lists : []) {
    const [key] = inner.parents.find(([, outer]) => outer === list.key) ?? [];
    const within = (row) => row[key] === data.name && list.parents.every(([outer]) => row[outer] === data[outer]);
    for (const row of key ? rowsAt(sheet, pathOf(inner.key)).filter(within) : []) row[key] = value;
  }
  data[slot] = value;
}

function remove({ sheet, path, rows }, row) {
  const rest = rows.filter((_, other) => other !== row);
  // With its last row gone a list is not stated, which differs from saying that there are none.
  changeWithUndo(`Removed ${rows[row].name || "a row"}.`, () => sheet.set(path, rest.length ? rest : ""));
  document.getElementById(sheet.id([...path, "add"]))?.focus();
}

function moved(event) {
  const cell = event.target.closest("td[data-row]");
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!cell || !step || event.target.type !== "text") return;
  event.preventDefault();
  const next = `td[data-row="${Number(cell.dataset.row) + step}"][data-column="${cell.dataset.column}"] input`;
  event.currentTarget.querySelector(next)?.select();
  event.currentTarget.querySelector(next)?.focus();
}

function pasted(event, grid) {
  const text = event.clipboardData.getData("text/plain").replaceAll("\r", "").replace(/\n$/, "");
  if (event.target.tagName === "TEXTAREA" || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const { row = 0, column = 0 } = event.target.closest("td")?.dataset ?? {};
  attempt("paste these cells", async () => {
    const headed = (await ask("buildings/paste", { rules: grid.sheet.data.rules, key: grid.list.key, text })).rows;
    const lines = text.split("\n").map((line) => line.split("\t"));
    const beyond = headed ? 0 : Math.max(...lines.map((cells) => cells.length)) + Number(column) - grid.columns.length;
    const notice = `Pasted ${counted((headed ?? lines).length, "row")}.`;
    view.typing = null;
    changeWithUndo(beyond > 0 ? `${notice} ${counted(beyond, "column")} did not fit.` : notice, () =>
      grid.sheet.set(
        grid.path,
        headed ? byHeading(grid, headed) : byPosition(grid, lines, Number(row), Number(column)),
      ),
    );
  });
}

/** A table with names is the whole list. One without fills its columns from the first row on. */
function byHeading(grid, headed) {
  const named = headed.some(({ name }, at) => words(name) !== `${grid.list.row_name} ${at + 1}`);
  const stem = (key) => key.split(".")[0];
  const replaced = new Set(headed.flatMap(Object.keys).map(stem));
  const outer = grid.list.parents.map(([key]) => key);
  const merged = headed.map((row, at) => {
    const same = (old) => ["name", ...outer].every((key) => old[key] === row[key]);
    const old = (named ? grid.rows.find(same) : grid.rows[at]) ?? newRow(grid, at);
    const kept = Object.entries(old).filter(([key]) => !replaced.has(stem(key)));
    return { ...Object.fromEntries(kept), ...row, name: named ? row.name : old.name };
  });
  return named ? merged : [...merged, ...grid.rows.slice(merged.length)];
}

function byPosition(grid, lines, top, left) {
  const rows = [...grid.rows];
  lines.forEach((cells, down) => {
    rows[top + down] ??= newRow(grid, top + down);
    cells.forEach((cell, across) => {
      const column = grid.columns[left + across];
      if (column) setCell(grid, rows[top + down], column, withUnit(cell.trim(), unitOf(column.question)));
    });
  });
  return rows;
}
