// The page's state. `work` is the user's, and is kept in the browser; `view` is everything else.

const KEY = "clausewise.workbench.1";
const fresh = () => ({
  buildings: [],
  current: 0,
  amendment: null,
  drafting: [],
  // `at` is where the amendment being drafted stands among the items, if it is not the last.
  ballot: { items: [], at: null, number: "", closes: "", edition: "" },
  underProposal: false,
});

function stored() {
  try {
    return { ...fresh(), ...JSON.parse(localStorage.getItem(KEY)) };
  } catch {
    return fresh();
  }
}

export const work = stored();
/** `revision` counts what has been recorded in the library, after which every answer is asked for again. */
export const view = { revision: 0, catalogue: null, notice: null, typing: null, unsaved: false };

let draw = () => {};
export const drawWith = (drawing) => (draw = drawing);
export const redraw = () => draw();

export function change(edit) {
  edit();
  // An undo from before this edit would take the edit with it.
  if (view.notice?.undo) view.notice = null;
  try {
    localStorage.setItem(KEY, JSON.stringify(work));
    view.unsaved = false;
  } catch {
    view.unsaved = true;
  }
  redraw();
}

/** For a change that takes something away. */
export function changeWithUndo(text, edit) {
  const before = structuredClone(work);
  change(edit);
  notify({ text, undo: () => change(() => Object.assign(work, before)) });
}

export function notify(notice) {
  view.notice = notice;
  redraw();
}

// Two tabs share one store, so neither may write over the other's work from an old copy.
addEventListener("storage", () => {
  Object.assign(work, stored());
  view.notice = null;
  redraw();
});

// A path is a list of keys and indexes. As text it is the place that the server gives a problem.

export const placeOf = (path) =>
  path.map((key, at) => (typeof key === "number" ? `[${key}]` : at ? `.${key}` : key)).join("");

export const liesIn = (place, outer) => place === outer || [".", "["].some((sign) => place.startsWith(outer + sign));

export const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export const valueAt = (data, path) =>
  path.reduce((inner, key) => (inner && Object.hasOwn(inner, key) ? inner[key] : undefined), data);

/** `undefined` removes the key. */
export function put(data, [key, ...rest], value) {
  if (rest.length) {
    if (!Object.hasOwn(data, key) || typeof data[key] !== "object") data[key] = {};
    put(data[key], rest, value);
  } else if (value === undefined) delete data[key];
  else data[key] = value;
}
