// The Propose page: an amendment beside its lint, redline and impact.

import { ask, attempt, download, Live, upload } from "./api.js";
import { blankAmendment, Card, startChange, targetOf } from "./changes.js";
import { EntryText } from "./codes.js";
import { Labelled, Select, Sheet } from "./controls.js";
import { openExample } from "./evaluate.js";
import { counted, FileButton, Fold, html, Menu, Paper, problemText, reveal, Waiting, words } from "./parts.js";
import { change, changeWithUndo, notify, redraw, view, work } from "./store.js";

const STATUSES = ["draft", "proposed", "balloted", "accepted", "rejected", "withdrawn"];
const UNSTATED = "Not yet stated";
const TYPING_PAUSE = 250;
const [found, reviewed] = [new Live(), new Live(TYPING_PAUSE)];
const page = { query: "", published: false };

/** With stand-ins for the words that a file needs and a review does not. */
function filledIn({ summary, changes, ...rest }) {
  return {
    ...rest,
    title: rest.title.trim() || UNSTATED,
    proposer: rest.proposer.trim() || UNSTATED,
    ...(summary?.trim() && { summary }),
    changes: changes.map((entry) => ({ ...entry, reason: entry.reason.trim() || UNSTATED })),
  };
}

function load(amendment, notice) {
  changeWithUndo(notice, () => {
    work.amendment = amendment;
    const reasons = new Map((amendment?.changes ?? []).map((entry) => [targetOf(entry), entry.reason]));
    work.drafting = [...reasons].map(([id, reason]) => ({ id, reason }));
  });
}

const open = (request) =>
  attempt("open the amendment", async () => {
    const { amendment } = await request();
    load(amendment, `Opened ${amendment.title}.`);
  });

function save(file, suffix) {
  const { title, proposer, changes } = work.amendment ?? blankAmendment();
  const unexplained = changes.find(({ reason }) => !reason.trim());
  const askFor = (id, text) => {
    notify({ text, brief: true });
    reveal(document.getElementById(id));
  };
  if (!changes.length) askFor("wanted", "Change a provision first.");
  else if (!title.trim()) askFor("amendment:title", "Give the amendment a title first.");
  else if (!proposer.trim()) askFor("amendment:proposer", "Name its proposer first.");
  else if (unexplained) askFor(`reason:${targetOf(unexplained)}`, "Give a reason for each change first.");
  else
    download(`amendments/${file}`, { amendment: filledIn(work.amendment), buildings: work.buildings }, title + suffix);
}

export function ProposePage() {
  const amendment = work.amendment ?? blankAmendment();
  const sheet = new Sheet("amendment", amendment, [], (edit) => change(() => (edit(), (work.amendment = amendment))));
  const asked = { amendment: filledIn(amendment), buildings: work.buildings, published: page.published };
  const review = amendment.changes.length ? reviewed.follow("amendments/review", asked, amendment) : null;
  return html`
    <div class="toolbar">
      <h1>Propose an amendment</h1>
      ${
        view.catalogue.proposals.length > 0 &&
        html`<${Select} aria-label="Open one of the library's proposals" value=""
        blank="The library's proposals" options=${view.catalogue.proposals.map((name) => [name, name])}
        onValue=${(name) => open(() => ask(`proposals/${encodeURIComponent(name)}`))} />`
      }
      <${FileButton} label="Open a file" onFiles=${(files) => open(() => upload("amendments/open", "file", files))} />
      <button onClick=${() => load(null, "Started a new amendment.")}>Start again</button>
      <${Menu} title="Download" items=${[
        ["Ballot document, PDF", () => save("ballot.pdf", " ballot")],
        ["Ballot document, Word", () => save("ballot.docx", " ballot")],
        ["Ballot document, web page", () => save("ballot.html", " ballot")],
        ["Amendment file, YAML", () => save("file.yaml", "")],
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
      </div>
      <section id="results" class="results" aria-label="Review" aria-busy=${review?.pending ?? false}>
        ${
          !review
            ? html`<p class="lead">Find a provision, and change its formula or a cell of its table. Lint, the redline
                and the impact on your open buildings appear here. The library itself is never changed.</p>`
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
    page.query = "";
    startChange(id);
    reveal(document.getElementById(`reason:${id}`).closest("section").querySelector("h2"));
  };
  return html`<section class="card" role="search">
    <div class="field">
      <label for="wanted">Find a provision to change</label>
      <input id="wanted" type="search" maxlength="200" value=${page.query} placeholder="Clause, symbol or word"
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
  </section>`;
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
