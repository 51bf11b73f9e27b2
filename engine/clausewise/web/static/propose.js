// The Propose page: an amendment beside its lint, redline and impact.

import { Adder, outlineOf } from "./additions.js";
import { ask, attempt, download, Live, upload } from "./api.js";
import { filledIn, openAmendments, otherItems } from "./ballot.js";
import { blankAmendment, Card, cardOf, startChange } from "./changes.js";
import { EntryText } from "./codes.js";
import { Labelled, Select, Sheet } from "./controls.js";
import { openExample } from "./evaluate.js";
import { counted, FileButton, Fold, html, Menu, Paper, problemText, reveal, Waiting, words } from "./parts.js";
import { change, changeWithUndo, notify, redraw, view, work } from "./store.js";
import { setScratch } from "./tables.js";

const STATUSES = ["draft", "proposed", "balloted", "accepted", "rejected", "withdrawn"];
const TYPING_PAUSE = 250;
const [found, reviewed] = [new Live(), new Live(TYPING_PAUSE)];
const page = { query: "", ruleset: "", published: false };

function draft(amendment, at = null) {
  const { changes = [] } = amendment ?? {};
  const reasons = new Map(changes.toReversed().map((entry) => [cardOf(entry, changes), entry.reason]));
  work.amendment = amendment;
  work.drafting = [...new Set(changes.map((entry) => cardOf(entry, changes)))].map((id) => ({ id, reason: reasons.get(id) }));
  work.ballot.at = at;
}

const load = (amendment, notice) => changeWithUndo(notice, () => draft(amendment));

const open = (request, file) =>
  attempt("open the amendment", async () => {
    const { amendment } = await request();
    load({ ...amendment, file }, `Opened ${amendment.title}.`);
  });

function askFor(id, text) {
  notify({ text, brief: true });
  reveal(document.getElementById(id));
  return false;
}

/** Leads to the first thing that the amendment being drafted lacks. */
function isComplete() {
  const { title, proposer, changes } = work.amendment ?? blankAmendment();
  const unexplained = changes.find(({ reason }) => !reason.trim());
  if (!changes.length) return askFor("wanted", "Change a provision first.");
  if (!title.trim()) return askFor("amendment:title", "Give the amendment a title first.");
  if (!proposer.trim()) return askFor("amendment:proposer", "Name its proposer first.");
  return !unexplained || askFor(`reason:${cardOf(unexplained, changes)}`, "Give a reason for each change first.");
}

const areComplete = () => (work.ballot.items.length > 0 && !work.amendment?.changes.length) || isComplete();

function saveBallot(format) {
  if (!areComplete()) return;
  const [amendments, { number, closes }] = [openAmendments(), work.ballot];
  const asked = { amendment: amendments.at(-1), earlier: amendments.slice(0, -1), buildings: work.buildings };
  const name = amendments.length > 1 ? `ballot ${number}` : `${amendments[0].title} ballot`;
  download(`amendments/ballot.${format}`, { ...asked, number, closes }, name);
}

const saveFile = () =>
  isComplete() && download("amendments/file.yaml", { amendment: filledIn(work.amendment) }, work.amendment.title);

function saveEdition() {
  const document = work.ballot.edition.trim();
  if (!document) askFor("ballot:edition", "Give the new edition an id first, such as bcp2027.");
  else if (areComplete()) download("amendments/edition.zip", { amendments: openAmendments(), document }, document);
}

function putOnBallot() {
  const { items, at } = work.ballot;
  if (work.amendment?.changes.length) items.splice(at ?? items.length, 0, work.amendment);
  draft(null);
}

function Ballot() {
  const { items, at } = work.ballot;
  const sheet = new Sheet("ballot", work.ballot, [], change);
  const drafted = work.amendment?.changes.length > 0;
  const listed = drafted ? items.toSpliced(at ?? items.length, 0, work.amendment) : items;
  const edit = (item) => () =>
    areComplete() &&
    change(() => {
      putOnBallot();
      const place = items.indexOf(item);
      draft(items.splice(place, 1)[0], place);
    });
  const remove = (item) => () =>
    changeWithUndo(`Took ${item.title} off the ballot.`, () => {
      if (at !== null && items.indexOf(item) < at) work.ballot.at -= 1;
      items.splice(items.indexOf(item), 1);
    });
  const another = () => isComplete() && (change(putOnBallot), reveal(document.getElementById("amendment:title")));
  return html`<section class="card" aria-label="Ballot">
    <h2>Ballot</h2>
    <ol class="members">${listed.map(
      (item) => html`<li><span>${item.title || "Untitled"}</span> ${
        item === work.amendment
          ? html`<span class="muted">being drafted</span>`
          : html`<button class="link" aria-label="Edit ${item.title}" onClick=${edit(item)}>Edit</button>${" "}
            <button class="link" aria-label="Take off ${item.title}" onClick=${remove(item)}>Take off</button>`
      }</li>`,
    )}</ol>
    <div class="actions"><button onClick=${another}>Keep this one, and draft another</button></div>
    <div class="fields">
      <${Labelled} sheet=${sheet} path=${["number"]} title="Ballot number" />
      <${Labelled} sheet=${sheet} path=${["closes"]} title="Closing date" type="date" />
    </div>
    <${Fold} name="adopt" title="Adopt as a new edition">
      <p class="help">Take off the items that failed. The rest are written into a copy of the code, as a folder of
        ordinary files. To work on it, unpack it and run <code>clausewise serve --library FOLDER</code>.</p>
      <div class="fields">
        <${Labelled} sheet=${sheet} path=${["edition"]} title="Id of the new edition" placeholder="bcp2027" />
      </div>
      <button onClick=${saveEdition}>Download the edition</button>
    <//>
  </section>`;
}

export function ProposePage() {
  const amendment = work.amendment ?? blankAmendment();
  const sheet = new Sheet("amendment", amendment, [], (edit) => change(() => (edit(), (work.amendment = amendment))));
  const [earlier, later] = otherItems();
  const study = { buildings: work.buildings, published: page.published, more_follow: later.length > 0 };
  const asked = { amendment: filledIn(amendment), earlier, ...study };
  const review = amendment.changes.length ? reviewed.follow("amendments/review", asked, amendment) : null;
  return html`
    <div class="toolbar">
      <h1>Propose an amendment</h1>
      ${
        view.catalogue.proposals.length > 0 &&
        html`<${Select} aria-label="Open one of the library's proposals" value=""
        blank="The library's proposals" options=${view.catalogue.proposals.map((name) => [name, name])}
        onValue=${(name) => open(() => ask(`proposals/${encodeURIComponent(name)}`), name)} />`
      }
      <${FileButton} label="Open a file"
        onFiles=${(files) => open(() => upload("amendments/open", "file", files), files[0].name.replace(/\.\w+$/, ""))} />
      <button onClick=${() => load(null, "Started a new amendment.")}>Start again</button>
      <${Menu} title="Download" items=${[
        ["Ballot document, PDF", () => saveBallot("pdf")],
        ["Ballot document, Word", () => saveBallot("docx")],
        ["Ballot document, web page", () => saveBallot("html")],
        ["Amendment file, YAML", saveFile],
      ]} />
    </div>
    <div class="columns propose">
      <div class="form">
        <section class="card" aria-label="Amendment"><div class="fields">
          <${Labelled} sheet=${sheet} path=${["title"]} title="Title of the amendment" wide />
          <${Labelled} sheet=${sheet} path=${["proposer"]} title="Proposer" />
          <div class="field"><label for="status">Status</label>
            <${Select} id="status" blank=${null} options=${STATUSES.map((name) => [name, name])}
              value=${amendment.status}
              onValue=${(status) => sheet.set(["status"], status)} /></div>
          <${Labelled} sheet=${sheet} path=${["summary"]} title="Summary" wide tag="textarea" rows="2" />
        </div></section>
        ${work.drafting.map(
          (card, index) => html`
          <${Card} key=${card.id} ...${{ card, index }} remarks=${review?.answer?.remarks ?? []} />`,
        )}
        <${Finder} />
        <${Adder} start=${startChange} />
        <${Ballot} />
      </div>
      <section id="results" class="results" aria-label="Review" aria-busy=${review?.pending ?? false}>
        ${
          !review
            ? html`<p class="lead">Find a provision, a step or a town in a table and change it, or add a clause. Lint,
                the redline and the impact on your open buildings appear here. The library itself is never changed.</p>`
            : review.answer && !review.problems
              ? html`<${Review} ...${review.answer} />`
              : html`<${Waiting} live=${review} />`
        }
      </section>
    </div>`;
}

function Finder() {
  const query = new URLSearchParams({ q: page.query, limit: 12 });
  const answer = page.query.trim() && found.follow(`provisions?${query}`, null, "search").answer;
  const choose = (id) => () => {
    // A search that found a row opens its table at that row.
    const rowName = answer.provisions.some((one) => one.id === id && one.by_row) ? page.query : "";
    setScratch(`filter:${id}`, rowName);
    page.query = "";
    startChange(id);
    reveal(document.getElementById(`reason:${id}`).closest("section").querySelector("h2"));
  };
  return html`<section class="card" role="search">
    <div class="field">
      <label for="wanted">Find a provision to change</label>
      <input id="wanted" type="search" maxlength="200" value=${page.query} placeholder="Clause, symbol, word or town"
        onInput=${({ target }) => ((page.query = target.value), redraw())} />
    </div>
    ${
      answer &&
      html`
      <ul class="entries" aria-label="Provisions found">
        ${answer.provisions
          .filter(({ kind }) => !["list", "axis"].includes(kind))
          .map(
            (entry) => html`
          <li key=${entry.id}><button data-id=${entry.id} onClick=${choose(entry.id)}><${EntryText}
            entry=${entry} /></button></li>`,
          )}
      </ul>
      <p class="help" role="status">${counted(answer.total, "provision")} found${answer.total > 12 &&
        ". Add a word, such as the document's name"}.</p>`
    }
    <${Fold} name="steps" title="Change the checks of a step" lazy><${StepFinder} /><//>
  </section>`;
}

function StepFinder() {
  const ruleset = page.ruleset || work.buildings[work.current]?.rules || "";
  const steps = (outlineOf(ruleset)?.steps ?? []).filter((step) => step.ruleset === ruleset);
  return html`<div class="fields">
    <div class="field"><label for="step:ruleset">Procedure</label>
      <${Select} id="step:ruleset" options=${view.catalogue.rulesets.map(({ id, title }) => [id, title])}
        value=${ruleset} onValue=${(id) => ((page.ruleset = id), redraw())} /></div>
    <div class="field"><label for="step:step">Step to change</label>
      <${Select} id="step:step" options=${steps.map(({ id, title }) => [id, title])} value=""
        onValue=${(id) => id && startChange(id)} /></div>
  </div>`;
}

function Review({ remarks, redline_html, impact_html, verdicts_changed, not_evaluated }) {
  const faults = remarks.filter(({ severity }) => severity === "fault").length;
  const count = work.buildings.length;
  const effect = !redline_html
    ? "The amendment cannot be applied yet."
    : count
      ? `The verdict changes for ${verdicts_changed} of ${counted(count, "open building")}.`
      : "No building is open.";
  return html`
    <p class="verdict ${faults ? "bad" : "note"}" role="status">
      <strong>${faults ? counted(faults, "fault") : "No faults"}</strong>${" "}
      <span>${effect} ${not_evaluated > 0 && `${not_evaluated} could not be evaluated.`}</span>
    </p>
    ${
      remarks.length > 0 &&
      html`<${Fold} name="lint" title="Lint" count=${remarks.length} open>
      <ul class="remarks">${remarks.map(
        (remark) => html`<li>
        <span class="badge ${remark.severity === "fault" ? "bad"
          : "quiet"}">${remark.severity}</span> ${problemText(remark)}
        ${!remark.place.startsWith("changes") && html` <code>${remark.place}</code>`}
      </li>`,
      )}</ul>
    <//>`
    }
    ${
      redline_html &&
      html`
      <${Fold} name="impact" title="Impact" open>
        ${otherItems()[0].length > 0 && html`<p class="help">“Now” is with the ballot's earlier items applied.</p>`}
        <${Paper} markup=${impact_html} />
        <div class="actions">
          <${Select} aria-label="Open an example building" blank="Add an example building" value=""
            onValue=${openExample}
            options=${view.catalogue.examples.map(({ id, name }) => [id, words(name)])} />
          <label><input type="checkbox" checked=${page.published}
            onChange=${({ target }) => ((page.published = target.checked), redraw())} />
            ${" "}Run the published examples too</label>
        </div>
      <//>
      <${Fold} name="redline" title="Redline" open><${Paper} markup=${redline_html} /><//>`
    }`;
}
