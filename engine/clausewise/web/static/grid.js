// A list, such as the stories, as a grid that behaves like a spreadsheet.

import { underProposal } from "./ballot.js";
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

const MOST_ROWS_UNFOLDED = 100;

function columnsOf(list, questions, rows) {
  const naming = [...(list.is_layout ? [] : ["name"]), ...list.parents.map(([key]) => key)];
  return [
    ...naming.map((slot) => ({ slot, title: capital(words(slot)) })),
    ...questions.flatMap((question) => {
      const slots = slotsOf(question, rows);
      const titled = (slot) => `${question.title} ${slotLabel(question, slot)}`.trim();
      return slots.map((slot) => ({ slot, slots, question, title: titled(slot) }));
    }),
  ];
}

/** One table, or one for each kind of row with only the columns of that kind. `shown` holds its rows' indexes. */
function tablesOf(whole) {
  const { sheet, path, list, rows } = whole;
  const table = (group, shown, questions) => {
    const own = shown.map((row) => rows[row]);
    const columns = columnsOf(list, questions, own);
    const drawn = new Set(columns.flatMap(({ slot, question }) => [slot, question?.key]));
    const strays = [...new Set(own.flatMap(Object.keys))].filter(
      (key) => !drawn.has(key) && shown.some((row) => sheet.problemsAt([...path, row, key]).length),
    );
    columns.push(...strays.map((slot) => ({ slot, title: slot, stray: true })));
    return { ...whole, group, shown, columns };
  };
  const groupOf = (row) => list.groups.find(({ key, choice }) => rows[row][key] === choice);
  const rowsOf = (group) => [...rows.keys()].filter((row) => groupOf(row) === group);
  const asked = (keys) => keys.map((key) => list.columns.find((question) => question.key === key));
  return [
    ...list.groups.map((group) => table(group, rowsOf(group), asked([...group.asked, ...group.further]))),
    table(undefined, rowsOf(undefined), list.columns),
  ].filter(({ shown }) => shown.length || !list.groups.length);
}

/** Whether an open check needs this input of such a row. What one kind asks for is optional in the others. */
function isNeeded({ list, group }, question) {
  if (!question?.needed || !group) return Boolean(question?.needed);
  return group.asked.includes(question.key) || !list.groups.some(({ asked }) => asked.includes(question.key));
}

const lacks = (grid, { question, slots, slot }, data) =>
  Boolean(grid.group) && isNeeded(grid, question) && !slotValue(question, slots, data, slot);

const rowName = (list, data, row) => data.name || (list.is_layout ? `Line ${row + 1}` : `Row ${row + 1}`);

/** `pathOf` gives the path of a list from its key. */
export function Grid({ sheet, pathOf, list, lists, onEdit }) {
  const path = pathOf(list.key);
  const rows = rowsAt(sheet, path);
  const whole = { sheet, pathOf, path, list, lists, rows };
  const add = (group) => {
    sheet.set(path, [...rows, newRow({ ...whole, group }, rows.length)]);
    reveal(document.querySelector(`tr[data-place="${CSS.escape(placeOf([...path, rows.length]))}"]`));
  };
  const faulty = sheet.problemsAt(path).length > 0;
  const long = rows.length > MOST_ROWS_UNFOLDED && !faulty;

  return html`<${Fold} name="list:${list.key}" title=${list.title} lazy=${long}
      open=${(rows.length > 0 && !long) || list.ordered || list.drawing}
      count=${rows.length ? counted(rows.length, "row") : Array.isArray(sheet.get(path)) ? "none" : "not stated"}>
    <div data-asks=${list.id} data-place=${placeOf(path)}>
      ${list.description && html`<p class="help">${list.description}</p>`}
      ${(list.drawing ? list.columns : [])
        .filter(({ kind, names_from }) => kind === "text" && !names_from)
        .map((question) => html`<p class="help"><b>${question.title}.</b> ${helpOn(question)}</p>`)}
      ${tablesOf(whole).map((grid) => html`<${Table} key=${grid.group?.choice} ...${{ grid, onEdit }} />`)}
      ${sheet.problems
        .filter(({ place }) => place === placeOf(path))
        .map((problem) => html`<p class="error">${problemText(problem)}</p>`)}
      <div class="actions">
        ${(list.groups.length ? list.groups : [undefined]).map(
          (group, at) => html`
          <button id=${at ? undefined : sheet.id([...path, "add"])} title=${group?.title} onClick=${() => add(group)}>
            Add ${group?.choice ?? (list.is_layout ? "line" : list.row_name)}
          </button>`,
        )}
        <${NoneBox} grid=${whole} />
        <span class="help">Paste from a spreadsheet into any cell, with or without headings.</span>
      </div>
    </div>
  <//>`;
}

function Table({ grid, onEdit }) {
  const { sheet, path, list, rows, group, shown, columns } = grid;
  const faulty = sheet.problemsAt(path).length > 0;
  const remarks = (row) => {
    const [data, name] = [rows[row], rowName(list, rows[row], row)];
    const lacking = columns.filter((column) => lacks(grid, column, data)).map(({ title }) => title);
    const atRow = ({ place }) => place === placeOf([...path, row]);
    return html`
      ${sheet.problems.filter(atRow).map((problem) => html`<p class="error">${name}: ${problemText(problem)}</p>`)}
      ${(faulty ? Object.keys(data) : []).map(
        (key) => html`<${Errors} sheet=${sheet} path=${[...path, row, key]}
          before="${name}, ${columns.find(({ slot }) => slot === key)?.title ?? key}: " />`,
      )}
      ${lacking.length > 0 && html`<p class="help needed">${name} needs: ${lacking.join("; ")}.</p>`}`;
  };
  return html`
    ${group && html`<h3>${group.title}</h3>`}
    <div class="scroll">
      <table class="grid ${list.is_layout ? "lines" : ""}" aria-label=${group?.title ?? list.title}
          onPaste=${(event) => pasted(event, grid)} onKeyDown=${moved}>
        <thead><tr>
          ${list.is_layout && html`<th scope="col">Line</th>`}
          ${columns.map((column) => html`<${Heading} key=${column.slot} ...${{ grid, column, onEdit }} />`)}
          ${!list.is_layout && html`<td />`}
        </tr></thead>
        <tbody>
          ${shown.map((row, down) => {
            const remover = html`<button class="icon" aria-label="Remove ${rows[row].name || `row ${row + 1}`}"
              title="Remove this row" onClick=${() => remove(grid, row)}>×</button>`;
            return html`<tr data-place=${placeOf([...path, row])}>
              ${list.is_layout && html`<td><span>${row + 1}</span><${RaiseButton} ...${{ grid, row }} />${remover}</td>`}
              ${columns.map(
                (column, at) => html`
                <td key=${column.slot} data-row=${down} data-column=${at}><${Cell} ...${{ grid, column, row }} /></td>`,
              )}
              ${!list.is_layout && html`<td>${remover}</td>`}
            </tr>`;
          })}
        </tbody>
      </table>
    </div>
    ${(faulty || group) && shown.map(remarks)}`;
}

function RaiseButton({ grid: { sheet, path, rows }, row }) {
  const raise = () => {
    sheet.set(path, rows.toSpliced(row - 1, 2, rows[row], rows[row - 1]));
    document.getElementById(sheet.id([...path, row - 1, "raise"]))?.focus();
  };
  return html`<button class="icon" id=${sheet.id([...path, row, "raise"])} aria-label="Move line ${row + 1} up"
    title="Move this line up" disabled=${row === 0} onClick=${raise}>↑</button>`;
}

function Heading({ grid, column: { question, slot, slots, title, stray }, onEdit }) {
  const own = grid.shown.map((row) => grid.rows[row]);
  const drop = () => onEdit(`Removed the column ${slot}.`, () => own.forEach((row) => delete row[slot]));
  const needed = grid.group ? own.some((data) => lacks(grid, { question, slots, slot }, data)) : question?.needed;
  if (!question)
    return html`<th scope="col">${title} ${stray && html`<button class="link" onClick=${drop}>Remove</button>`}</th>`;
  return html`<th scope="col" title="${question.key}. ${helpOn(question)}" data-asks=${question.id}>
    <span class=${needed ? "needed" : ""}>${title}</span><${Unit} of=${question} />
    ${slot === slots[0] && html` <${SplitButton} question=${question} owners=${grid.rows} onEdit=${onEdit} />`}
  </th>`;
}

function Cell({ grid, column, row }) {
  const { sheet, path, rows, list } = grid;
  const { slot, slots, question } = column;
  const data = rows[row];
  const noun = list.is_layout ? "line" : list.row_name;
  const write = (value) => sheet.commit(() => setCell(grid, data, column, value));
  const shared = {
    ...sheet.attributes([...path, row, question ? slotKey(question, data, slot) : slot]),
    id: sheet.id([...path, row, slot]),
    "aria-label": `${column.title}, ${slot === "name" || !data.name ? `${noun} ${row + 1}` : data.name}`,
    ...(lacks(grid, column, data) && { class: "lacking", placeholder: "needed" }),
  };
  const namesIn = (key) => [...new Set(rowsAt(sheet, grid.pathOf(key)).map(({ name }) => name))].map((one) => [one, one]);
  if (question?.kind === "text" && question.names_from) {
    return html`<${Select} options=${namesIn(question.names_from)} value=${data[slot] ?? ""} onValue=${write}
      ...${shared} />`;
  }
  if (question) {
    return html`<${Control} question=${question} value=${slotValue(question, slots, data, slot)} onValue=${write}
      data-fills=${question.id} ...${shared} />`;
  }
  const parent = list.parents.find(([key]) => key === slot);
  if (!parent) return html`<${Typed} text=${data[slot] ?? ""} onDone=${write} dir="auto" ...${shared} />`;
  return html`<${Select} options=${namesIn(parent[1])} value=${data[slot] ?? ""} onValue=${write} ...${shared} />`;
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

function newRow({ list, rows, group }, index) {
  if (list.is_layout) return {};
  if (group) {
    const taken = new Set(rows.map(({ name }) => name));
    const names = [...Array(taken.size + 1).keys()].map((at) => `${capital(group.choice)} ${at + 1}`);
    return { name: names.find((name) => !taken.has(name)), [group.key]: group.choice };
  }
  const row = { name: capital(`${list.row_name} ${index + 1}`) };
  for (const [key] of list.parents) row[key] = rows.at(-1)?.[key] ?? "";
  return row;
}

function setCell({ sheet, pathOf, list, lists }, data, { slot, slots, question }, value) {
  if (question) return setSlot(question, slots, data, slot, value);
  // The rows that name this one follow a change of its name.
  for (const inner of slot === "name" ? lists : []) {
    const [key] = inner.parents.find(([, outer]) => outer === list.key) ?? [];
    const within = (row) => row[key] === data.name && list.parents.every(([outer]) => row[outer] === data[outer]);
    for (const row of key ? rowsAt(sheet, pathOf(inner.key)).filter(within) : []) row[key] = value;
    for (const { key: naming } of inner.columns.filter(({ names_from }) => names_from === list.key)) {
      for (const row of rowsAt(sheet, pathOf(inner.key))) if (data.name && row[naming] === data.name) row[naming] = value;
    }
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
    const pasted = { rules: grid.sheet.data.rules, key: grid.list.key, text, ...underProposal() };
    const headed = (await ask("buildings/paste", pasted)).rows;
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

/** A table with names is the whole list, or all the rows of a kind. One without fills its columns from the first row on. */
function byHeading(grid, headed) {
  if (grid.list.is_layout) return headed;
  if (grid.group && headed.every((row) => !row[grid.group.key])) {
    const [own, others] = [true, false].map((wanted) => grid.rows.filter((_, at) => grid.shown.includes(at) === wanted));
    const ofKind = headed.map((row) => ({ ...row, [grid.group.key]: grid.group.choice }));
    return [...others, ...byHeading({ ...grid, rows: own, group: undefined }, ofKind)];
  }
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
    const row = rows[grid.shown[top + down] ?? rows.push(newRow({ ...grid, rows }, rows.length)) - 1];
    cells.forEach((cell, across) => {
      const column = grid.columns[left + across];
      if (column) setCell(grid, row, column, withUnit(cell.trim(), unitOf(column.question)));
    });
  });
  return rows;
}
