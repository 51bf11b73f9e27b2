// The page that browses the codes: a search beside one provision.

import { Live } from "./api.js";
import { Field, Select, Sheet } from "./controls.js";
import { nameOf } from "./evaluate.js";
import { counted, Fold, html, Paper, problemText, provisionLink, Symbol, Waiting, words } from "./parts.js";
import { startChange } from "./changes.js";
import { redraw, view, work } from "./store.js";

const PAGE = 40;
const EVIDENCE = {
  primary: ["good", "Read in the document itself"],
  secondary: ["quiet", "Read in a publication that quotes it"],
  recalled: ["open", "Not checked against any source"],
  confirmed: ["good", "Held against the printed code"],
};
const search = { q: "", document: "", limit: PAGE };
const calculator = { values: {}, building: "", units: "" };
const [found, shown, tested, calculated] = [new Live(), new Live(), new Live(), new Live()];

function setter(state, key, more = {}) {
  return (value) => {
    Object.assign(state, { [key]: value }, more);
    redraw();
  };
}

export const EntryText = ({ entry }) => html`
  <span>${entry.title}<${Symbol} of=${entry} /></span> <small>${entry.clause || words(entry.kind)}</small>`;

const Links = ({ entries, current, label }) => html`<ul class="entries" aria-label=${label}>
  ${entries.map(
    (entry) => html`<li key=${entry.id}>
    <a href=${provisionLink(entry.id)} aria-current=${entry.id === current ? "page" : undefined}><${EntryText}
      entry=${entry} /></a>
  </li>`,
  )}
</ul>`;

export function CodesPage({ detail: id }) {
  const { documents } = view.catalogue;
  const searching = Boolean(search.q.trim() || search.document);
  const answer = searching && found.follow(`provisions?${new URLSearchParams(search)}`, null, "search").answer;
  return html`<div class="columns codes ${id ? "reading" : ""}">
    <section class="finder" aria-label="Search" role="search">
      <div class="field">
        <label for="query">Clause, symbol or word</label>
        <input id="query" type="search" maxlength="200" value=${search.q} placeholder="3.5.2, SDS, soft story"
          onInput=${({ target }) => setter(search, "q", { limit: PAGE })(target.value)} />
      </div>
      <${Select} aria-label="Document" blank="All documents" value=${search.document}
        options=${documents.map((one) => [one.id, one.name])} onValue=${setter(search, "document", { limit: PAGE })} />
      ${searching && (!answer || found.problems) && html`<${Waiting} live=${found} />`}
      ${
        answer &&
        html`<div class="hits">
        <p class="help" role="status">${counted(answer.total, "provision")}</p>
        <${Links} entries=${answer.provisions} current=${id} label="Provisions found" />
        ${
          answer.total > search.limit &&
          html`<button onClick=${() => setter(search, "limit")(search.limit + 5 * PAGE)}>Show more</button>`
        }
      </div>`
      }
    </section>
    ${id ? html`<${Provision} id=${id} />` : html`<${Documents} documents=${documents} />`}
  </div>`;
}

function Documents({ documents }) {
  const chosen = documents.find(({ id }) => id === search.document);
  if (chosen) {
    return html`<article class="card">
      <h1>${chosen.name}</h1>
      <p class="lead">${chosen.title}</p>
      <p>${chosen.note}</p>
      ${
        chosen.not_encoded.length > 0 &&
        html`<h2>Not encoded</h2><ul>${chosen.not_encoded.map((text) => html`<li>${text}</li>`)}</ul>`
      }
    </article>`;
  }
  return html`<article>
    <h1>Browse the codes</h1>
    <p class="lead">This is the library's encoding, in its own words. It is not the text of the documents.</p>
    <ul class="tiles">${documents.map(
      ({ id, name, title }) => html`<li>
      <button onClick=${() => {
        setter(search, "document")(id);
        document.getElementById("query").focus();
      }}>
        <strong>${name}</strong> <small>${title}</small>
      </button>
    </li>`,
    )}</ul>
  </article>`;
}

function Provision({ id }) {
  const path = `provisions/${encodeURIComponent(id)}`;
  const page = shown.follow(path).answer;
  if (!page) return html`<article class="card"><${Waiting} live=${shown} /></article>`;
  const [tone, meaning] = EVIDENCE[page.evidence] ?? [];
  const computes = ["formula", "cases", "table", "check"].includes(page.kind);
  const related = (title, entries) => html`<section>
    <h2>${title}</h2>
    ${entries.length ? html`<${Links} entries=${entries} label=${title} />` : html`<p class="help">Nothing.</p>`}
  </section>`;
  return html`<article class="card">
    <p class="help"><code>${page.id}</code> · ${words(page.kind)}${" "}
      ${tone && html`<span class="badge ${tone}">${page.evidence}</span> ${meaning}`}</p>
    <h1>${page.title}<${Symbol} of=${page} /></h1>
    <${Paper} markup=${page.rule_html} />
    ${page.range && html`<p class="help">Plausible values: ${page.range}.</p>`}
    ${page.choices.length > 0 && html`<p class="help">Choices: ${words(page.choices.join("; "))}.</p>`}
    ${page.required_by.length > 0 && html`<p class="help">Run by: ${page.required_by.join("; ")}.</p>`}
    ${
      !["step", "list", "axis"].includes(page.kind) &&
      html`<a class="button" href="#/propose" onClick=${() => startChange(page.id)}>Propose a change</a>`
    }
    ${computes && html`<${Calculator} path=${path} />`}
    <div class="pair">${related("It uses", page.uses)}${related("Used by", page.used_by)}</div>
    ${!["input", "list", "axis", "text"].includes(page.kind) && html`<${Tests} path=${path} id=${page.id} />`}
  </article>`;
}

function Calculator({ path }) {
  const values = (calculator.values[path] ??= {});
  const asked = { values, building: work.buildings[calculator.building], units: calculator.units || null };
  const { answer } = calculated.follow(`${path}/calculate`, asked);
  const sheet = new Sheet("calculator", values, answer?.problems ?? [], (edit) => (edit(), redraw()));
  const fields = (questions) =>
    html`<div class="fields">${questions.map((question) =>
      html`<${Field} key=${question.id} ...${{ sheet, question }} />`)}</div>`;
  const elsewhere = answer?.problems.filter(
    (problem) => !Object.keys(values).some((key) => sheet.problemsAt([key]).includes(problem)),
  );
  return html`<section class="calculator" aria-label="Calculator" aria-busy=${calculated.pending}>
    <div class="toolbar">
      <h2>Calculator</h2>
      ${
        work.buildings.length > 0 &&
        html`<${Select} aria-label="Take other values from" blank="No building"
        options=${work.buildings.map((one, index) => [String(index), nameOf(one)])} value=${calculator.building}
        onValue=${setter(calculator, "building")} />`
      }
      <${Select} aria-label="Units" blank="The code's units" options=${[
        ["US", "US"],
        ["SI", "SI"],
      ]}
        value=${calculator.units} onValue=${setter(calculator, "units")} />
    </div>
    ${
      !answer || calculated.problems
        ? html`<${Waiting} live=${calculated} />`
        : html`
      ${fields(answer.direct)}
      ${
        answer.further.length > 0 &&
        html`
        <${Fold} name="further:${path}" title="Or work them out from"
          open=${answer.further.length <= 6}>${fields(answer.further)}<//>`
      }
      <output class="outcome">${answer.values.map(
        ([where, text]) => html`
        <span>${where && html`<small>${where} </small>`}<strong>${text}</strong></span>`,
      )}</output>
      <${Paper} markup=${answer.working_html} />
      ${elsewhere.map((problem) => html`<p class="help">${problemText(problem)}</p>`)}
      ${
        answer.lists_needed.length > 0 &&
        html`<p class="help">${answer.lists_needed.join(", ")} can only come from a
        building. Open one under Evaluate and choose it here, or give the values above.</p>`
      }`
    }
  </section>`;
}

function Tests({ path, id }) {
  const tests = tested.follow(`${path}/tests`).answer;
  return html`<section aria-label="Examples that test it">
    <h2>Examples that test it</h2>
    ${!tests && html`<${Waiting} live=${tested} />`}
    ${tests?.length === 0 && html`<p class="help">No worked example holds it to a value of its own.</p>`}
    <ul class="tests">${tests?.map(
      (test) => html`<li>
      <strong>${test.title}</strong>
      <small>${test.publication || "Calculated independently, not in print"}${test.id !== id &&
        `, as ${test.id}`}</small>
      <span>${test.values.slice(0, 8).join("; ")}${test.values.length > 8 &&
        `; and ${test.values.length - 8} more`}</span>
    </li>`,
    )}</ul>
  </section>`;
}
