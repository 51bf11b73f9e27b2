// The page that holds the library to the printed code: a ranked sheet, with a finding for each provision.

import { ask, attempt, download, Live, upload } from "./api.js";
import { Labelled, Select, Sheet, Typed } from "./controls.js";
import { nameOf } from "./evaluate.js";
import { counted, FileButton, html, Paper, provisionLink, Waiting } from "./parts.js";
import { change, notify, redraw, view, work } from "./store.js";

const PAGE = 25;
const TONES = { confirmed: "good", differs: "bad", lapsed: "open", recalled: "open", "partly recalled": "open" };
const sheets = new Live();
const page = { shown: PAGE, onlyMarked: false, said: null };

/** Findings stay in the browser until they are recorded. Each is of a provision as it stood when it was read. */
const state = () => (work.review ??= { subject: "", by: "", against: "", findings: {} });

function asked() {
  const { subject } = state();
  const building = subject.startsWith("#") && work.buildings[Number(subject.slice(1))];
  return building ? { building } : view.catalogue.documents.some(({ id }) => id === subject) && { document: subject };
}

const record = (request, recorded = []) =>
  attempt("record the findings", async () => {
    page.said = await request();
    view.revision += 1;
    change(() => recorded.forEach(({ id }) => delete state().findings[id]));
    notify(null);
    scrollTo(0, 0);
  });

export function ReviewPage() {
  const own = state();
  const subject = asked();
  const answer = subject && sheets.follow("review", subject, own.subject).answer;
  const options = [
    ...work.buildings.map((building, at) => [`#${at}`, `What ${nameOf(building)} rests on`]),
    ...view.catalogue.documents.filter(({ id }) => id !== "common").map(({ id, name }) => [id, name]),
  ];
  return html`<div class="narrow review">
    <h1>Hold to print</h1>
    <div class="toolbar">
      <${Select} aria-label="What to review" blank="Choose a building or a document" options=${options}
        value=${subject ? own.subject : ""}
        onValue=${(value) => change(() => ((own.subject = value), (page.shown = PAGE)))} />
      ${subject && html`<button onClick=${() => download("review/sheet.xlsx", subject, "review")}>Download workbook</button>`}
      <${FileButton} label="Record a filled workbook"
        onFiles=${(files) => record(() => upload("confirmations/workbook", "file", files))} />
    </div>
    ${page.said && html`<section class="card" role="status">
      ${page.said.said.split("\n").map((line) => html`<p>${line}</p>`)}
      ${page.said.proposals.length > 0 && html`<p>Open it under <a href="#/propose">Propose</a>, among the library's
        proposals.</p>`}
    </section>`}
    ${!subject
      ? html`<p class="lead">Some provisions were recalled, and never read in the code itself. With the printed code in
          hand, say which agree with it. Reports then name you and the edition in place of "recalled". What differs
          becomes a draft amendment.</p>`
      : answer && !sheets.problems ? html`<${Lines} sheet=${answer} />` : html`<${Waiting} live=${sheets} />`}
  </div>`;
}

function Lines({ sheet }) {
  const own = state();
  const ranked = sheet.lines.map((line, at) => ({ ...line, rank: at + 1 }));
  const lines = ranked.filter((line) => line.marked || !page.onlyMarked);
  const findings = ranked.map(findingOf).filter(Boolean)
    .map((finding) => ({ ...finding, printed: finding.agrees ? "" : finding.printed }));
  const reader = new Sheet("review", own, [], change);
  const send = () => record(() => ask("confirmations", { by: own.by, against: own.against, findings }), findings);
  return html`
    <section class="card" aria-label="Reader">
      <h2>${sheet.title}</h2>
      <p>${sheet.tally}.</p>
      <p class="help">${sheet.ranking}</p>
      <div class="fields pairs">
        <${Labelled} sheet=${reader} path=${["by"]} title="Held against print by" />
        <${Labelled} sheet=${reader} path=${["against"]} title="Edition in hand" />
      </div>
      <label><input type="checkbox" checked=${page.onlyMarked}
        onChange=${({ target }) => ((page.onlyMarked = target.checked), redraw())} /> Only those that mark a result</label>
      ${!sheet.kept_in && html`<p class="error">Findings can be recorded only in a library of your own. Start the
        workbench as <code>clausewise serve --library DIR</code>; what you enter here stays in this browser.</p>`}
    </section>
    ${lines.slice(0, page.shown).map((line) => html`<${Line} key=${line.id} line=${line} />`)}
    ${lines.length > page.shown && html`<p><button onClick=${() => ((page.shown += 2 * PAGE), redraw())}>Show more</button></p>`}
    ${findings.length > 0 && html`<div class="card toolbar recording">
      <button class="primary" onClick=${send}>Record ${counted(findings.length, "finding")}</button>
      ${sheet.kept_in && html`<span class="muted">in <code>${sheet.kept_in}</code></span>`}
    </div>`}`;
}

function findingOf({ id, fingerprint }) {
  const finding = state().findings[id];
  return finding?.fingerprint === fingerprint ? finding : undefined;
}

function Line({ line }) {
  const { id, fingerprint } = line;
  const finding = findingOf(line);
  const choose = (agrees) =>
    change(() => {
      if (finding?.agrees === agrees) delete state().findings[id];
      else state().findings[id] = { page: "", printed: line.says, ...finding, id, fingerprint, agrees };
    });
  const typed = (key) => ({ id: `${key}:${id}`, text: finding[key], onText: (text) => change(() => (finding[key] = text)) });
  return html`<article class="card" aria-label=${line.title}>
    <h3><span class="muted">${line.rank}.</span> <a href=${provisionLink(id)}>${line.title}</a>${" "}
      <span class="badge ${TONES[line.state] ?? "quiet"}">${line.state}</span></h3>
    <p class="help">${line.clause}. It ${line.moves}.${line.evidence !== line.state && ` Evidence: ${line.evidence}.`}</p>
    ${line.words.map((text) => html`<p>${text}</p>`)}
    <${Paper} markup=${line.rule_html} />
    <p class="help legend">${line.legend.map((text) => html`<span>${text}</span>`)}</p>
    <div class="actions">
      <div class="marks" role="group" aria-label="Finding">
        <button data-mark="C" aria-pressed=${finding?.agrees === true} onClick=${() => choose(true)}>Agrees</button>
        <button data-mark="NC" aria-pressed=${finding?.agrees === false} onClick=${() => choose(false)}>Differs</button>
      </div>
      ${finding && html`<label class="page">Page <${Typed} ...${typed("page")} /></label>`}
    </div>
    ${finding?.agrees === false && html`<div class="field">
      <label for="printed:${id}">${line.is_table
        ? "Correct the table to what is printed, or paste it from a spreadsheet"
        : "Correct this to what is printed, or say it in words"}</label>
      <${Typed} tag="textarea" rows="2" class="code" ...${typed("printed")} />
    </div>`}
  </article>`;
}
