// The Evaluate page: the open buildings, and one of them with its form and results.

import { ask, attempt, download, Live, upload } from "./api.js";
import { ProposalSwitch, underProposal } from "./ballot.js";
import { Select, Sheet } from "./controls.js";
import { withoutImages } from "./dossier.js";
import { BuildingForm, homeOf } from "./form.js";
import { FileButton, html, isUnfolded, Menu } from "./parts.js";
import { goToInput, goToPlace, Results, verdictOf } from "./results.js";
import { change, changeWithUndo, view, work } from "./store.js";
import { TracePanel } from "./trace.js";

const DRAWN = { bays_x: "", layout: "" };

const live = new Live();
let opened = 0;

export const nameOf = (building) => building.name || "Unnamed building";

function add(building) {
  opened += 1;
  view.notice = null;
  change(() => (work.current = work.buildings.push(building) - 1));
}

export const openExample = (id) => attempt("open the example", async () => add((await ask(`examples/${id}`)).building));

const openFiles = (files) =>
  attempt("open the file", async () => add((await upload("buildings/open", "files", files, underProposal())).building));

export function EvaluatePage({ detail }) {
  const building = work.buildings[work.current];
  if (!building || detail === "open") return html`<${Start} />`;
  const which = [opened, work.current, work.buildings.length, work.underProposal].join();
  const asked = { building: withoutImages(building), charts: isUnfolded("charts"), ...underProposal() };
  const { answer } = live.follow("buildings/evaluate", asked, which);
  const sheet = new Sheet("building", building, answer?.problems ?? [], change);
  const save =
    (file, suffix = "") =>
    () =>
      download(`buildings/${file}`, { building, ...underProposal() }, nameOf(building) + suffix);
  const close = () =>
    changeWithUndo(`Closed ${nameOf(building)}.`, () => {
      work.buildings.splice(work.current, 1);
      work.current = Math.max(0, work.current - 1);
    });
  const { word, text, tone = "quiet" } = verdictOf(live);
  return html`
    <div class="toolbar">
      <h1 class="unseen">Evaluate ${nameOf(building)}</h1>
      <${Select} aria-label="Open buildings" blank=${null} value=${String(work.current)}
        options=${work.buildings.map((one, index) => [String(index), nameOf(one)])}
        onValue=${(index) => change(() => (work.current = Number(index)))} />
      <a class="button" href="#/evaluate/open">Open another</a>
      <button onClick=${close}>Close</button>
      <${Menu} title="Download" items=${[
        ["Report, PDF", save("report.pdf", " report")],
        ["Report, Word", save("report.docx", " report")],
        ["Report, web page", save("report.html", " report")],
        ["Summary for the client, PDF", save("report.pdf?depth=summary", " summary")],
        ["Summary for the client, Word", save("report.docx?depth=summary", " summary")],
        ["Full trace, web page", save("report.html?depth=full", " full trace")],
        ["Building file, YAML", save("file.yaml")],
        ["Building file, Excel", save("file.xlsx")],
      ]} />
    </div>
    <${ProposalSwitch} />
    <div class="columns evaluate">
      <button class="verdict-bar ${tone}" aria-label="Go to the results" onClick=${showResults}>
        <strong>${word}</strong> <span>${text}</span>
      </button>
      <div class="form">
        <${BuildingForm} sheet=${sheet} form=${answer?.form} state=${answer?.state} />
      </div>
      <${Results} live=${live} sheet=${sheet} />
    </div>
    <${TracePanel} home=${homeOf(answer?.state)} ...${{ sheet, goToPlace, goToInput }} />`;
}

function showResults() {
  document.getElementById("results").focus({ preventScroll: true });
  document.getElementById("results").scrollIntoView();
}

function Start() {
  const { examples, rulesets } = view.catalogue;
  const then = (open) => async (argument) => {
    const count = work.buildings.length;
    await open(argument);
    if (work.buildings.length === count) return;
    location.hash = "#/evaluate";
    document.querySelector("main").focus();
  };
  const blank = (event) => {
    event.preventDefault();
    const { rules, units } = event.target.elements;
    then(add)({ name: "", rules: rules.value, report_units: units.value, ...(event.submitter?.value ? DRAWN : {}) });
  };
  return html`<div class="narrow">
    <h1>Evaluate a building</h1>
    <p class="lead">Describe a building and see its verdict as you type, with every number traced to its clause.
      Your work stays in this browser.</p>
    <${ProposalSwitch} />
    <div class="pair">
      <form class="card" onSubmit=${blank}>
        <h2>Start blank</h2>
        <div class="field"><label for="rules">Procedure</label>
          <select id="rules">${rulesets.map(({ id, title }) =>
            html`<option value=${id}>${title}</option>`)}</select></div>
        <div class="field"><label for="units">Units</label>
          <select id="units"><option>US</option><option>SI</option></select></div>
        <div class="actions">
          <button class="primary">Start</button>
          <button value="drawn">Describe it as drawn</button>
        </div>
        <p class="help">As drawn, you give the grid, the sections and where they stand. Weights, areas, stiffnesses
          and details are worked out from them.</p>
      </form>
      <section class="card">
        <h2>Open a file</h2>
        <p>A building file in YAML or JSON, or a workbook. If it names tables, choose them along with it.</p>
        <${FileButton} label="Choose files" multiple onFiles=${then(openFiles)} />
      </section>
    </div>
    <h2>Or open an example</h2>
    <ul class="tiles">${examples.map(
      ({ id, name, rules }) => html`<li>
      <button data-example=${id} onClick=${() => then(openExample)(id)}>
        <strong>${name}</strong> <small>${rulesets.find((one) => one.id === rules)?.title}</small>
      </button>
    </li>`,
    )}</ul>
  </div>`;
}
