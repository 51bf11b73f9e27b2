// A number's trace, in a panel that goes down one step at a time.

import { Live } from "./api.js";
import { underProposal } from "./ballot.js";
import { withoutImages } from "./dossier.js";
import { html, Paper, provisionLink, Symbol, Waiting } from "./parts.js";
import { isMapping, placeOf, redraw } from "./store.js";

const ORIGINS = {
  input: "input",
  default: "default",
  missing: "not stated",
  given: "given",
  answer: "answer",
  waiver: "waived",
};
const live = new Live();
let opened = null;

const dialog = () => document.getElementById("trace");

export function openTrace(spot) {
  opened = { spot, path: [] };
  redraw();
  dialog().showModal();
}

function goTo(path) {
  opened.path = path;
  redraw();
  dialog().querySelector("h2").focus();
}

function closed() {
  if (!dialog()?.open) opened = null;
  redraw();
}

/** `home` is the path of the engineer's judgements. `goToPlace` and `goToInput` lead back to the form. */
export function TracePanel({ sheet, ...form }) {
  const building = withoutImages(sheet.data);
  const trace =
    opened &&
    live.follow("buildings/trace", { building, ...opened, ...underProposal() }, JSON.stringify([opened, building])).answer;
  const step = trace?.trail.at(-1);
  return html`<dialog id="trace" aria-labelledby="trace-title" onClose=${closed}
      onClick=${({ target }) => target === dialog() && target.close()}>
    <div>
      <button class="icon close" aria-label="Close the trace" onClick=${() => dialog().close()}>×</button>
      <nav class="trail" aria-label="Steps above this one">
        ${trace?.trail.slice(0, -1).map(
          ({ title }, depth) => html`
          <button class="link" onClick=${() => goTo(opened.path.slice(0, depth))}>${title}</button> › `,
        )}
      </nav>
      <h2 id="trace-title" tabindex="-1">${step?.title ?? "Trace"}</h2>
      ${opened && (trace ? html`<${Step} ...${{ trace, step, sheet, ...form }} />` : html`<${Waiting} live=${live} />`)}
    </div>
  </dialog>`;
}

function Step({ trace, step, sheet, home, goToPlace, goToInput }) {
  const down = (index) => goTo([...opened.path, index]);
  const followSymbol = (event) => {
    const href = event.target.closest("a")?.getAttribute("href");
    const index = trace.uses.findIndex(({ id }) => provisionLink(id) === href);
    if (href) event.preventDefault();
    if (index >= 0) down(index);
  };
  const leave = (action) => () => {
    dialog().close();
    action();
  };
  const judge = (section, blank) =>
    leave(() => {
      const names = [step.id.slice(step.id.indexOf(".") + 1), step.id];
      const entry = [...home, section, names.find((name) => sheet.get([...home, section, name])) ?? step.id];
      // An entry that already covers this place is shown as it is.
      const scoped = trace.scope.map((_, depth) => [...entry, ...trace.scope.slice(0, depth)]);
      const covering = scoped.find((path) => isMapping(sheet.get(path)) && "reason" in sheet.get(path));
      const path = covering ?? [...entry, ...trace.scope];
      if (!sheet.get(path)) sheet.set(path, blank);
      goToPlace(placeOf([...path, Object.keys(blank)[0]]));
    });
  return html`
    <p class="outcome"><${Symbol} of=${step} />${step.symbol_html && " = "}<strong>${step.value}</strong>
      ${step.where && html` <span class="muted">at ${step.where}</span>`}</p>
    ${sheet.problems.length > 0 && html`<p class="error">This leaves out the values that are marked as mistyped.</p>`}
    <${Paper} markup=${trace.working_html} onClick=${followSymbol} />
    ${
      trace.uses.length > 0 &&
      html`<h3>It uses</h3>
      <ul class="uses">${trace.uses.map(
        (used, index) => html`<li><button onClick=${() => down(index)}>
        <span>${used.title}<${Symbol} of=${used} /> ${used.where && html` <small>${used.where}</small>`}</span>
        <span>${ORIGINS[used.origin] &&
          html`<span class="badge quiet">${ORIGINS[used.origin]}</span> `}<b>${used.value}</b></span>
      </button></li>`,
      )}</ul>`
    }
    <div class="actions">
      <a class="button" href=${provisionLink(step.id)} onClick=${() => dialog().close()}>Read the provision</a>
      ${
        ["input", "missing", "default"].includes(step.origin) &&
        html`<button onClick=${leave(() => goToInput(step.id))}>Go to its field</button>`
      }
      ${trace.can_be_given &&
        html`<button onClick=${judge("given", { value: "", reason: "" })}>Give my own value</button>`}
      ${trace.can_be_waived && html`<button onClick=${judge("waivers", { reason: "" })}>Waive this failure</button>`}
    </div>`;
}
