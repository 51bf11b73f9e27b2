// The frame round the pages. Any change of state draws the whole page again, and Preact touches only what differs.

import { Live } from "./api.js";
import { CodesPage } from "./codes.js";
import { EvaluatePage } from "./evaluate.js";
import { html, Problems, Waiting } from "./parts.js";
import { ProposePage } from "./propose.js";
import { ReferencePage } from "./reference.js";
import { ReviewPage } from "./review.js";
import { drawWith, notify, redraw, view } from "./store.js";
import { render } from "./vendor/preact.js";

const PAGES = new Map([
  ["evaluate", ["Evaluate", EvaluatePage]],
  ["codes", ["Browse the codes", CodesPage]],
  ["propose", ["Propose", ProposePage]],
  ["review", ["Hold to print", ReviewPage]],
  ["api", ["API", ReferencePage]],
]);
const BRIEF_NOTICE = 5000;
const catalogue = new Live();

function Workbench() {
  const [, asked, detail = ""] = location.hash.split("/");
  const name = PAGES.has(asked) ? asked : "evaluate";
  const [title, Page] = PAGES.get(name);
  view.catalogue = catalogue.follow("library").answer;
  document.title = `${title} · Clausewise`;
  return html`
    <header class="masthead">
      <span class="brand">Clausewise</span>
      <nav aria-label="Pages">${[...PAGES].map(
        ([key, [label]]) => html`
        <a href="#/${key}" aria-current=${key === name ? "page" : undefined}>${label}</a>`,
      )}</nav>
    </header>
    ${view.unsaved && html`<p class="verdict bad"
      role="alert">This browser cannot keep your work. Download it before you leave.</p>`}
    <main tabindex="-1">
      ${view.catalogue ? html`<${Page} detail=${decodeURIComponent(detail)} />` : html`<${Waiting}
        live=${catalogue} />`}
    </main>
    <div aria-live="polite">${view.notice && html`<${Notice} notice=${view.notice} />`}</div>`;
}

function Notice({ notice }) {
  if (notice.brief) notice.timer ??= setTimeout(() => view.notice === notice && notify(null), BRIEF_NOTICE);
  return html`<div class="notice ${notice.problems ? "refused" : ""}">
    <div>${notice.text}${notice.problems && html`<${Problems} of=${notice.problems} />`}</div>
    ${notice.undo && html`<button onClick=${notice.undo} title="Ctrl+Z">Undo</button>`}
    <button class="icon" aria-label="Dismiss" onClick=${() => notify(null)}>×</button>
  </div>`;
}

drawWith(() => render(html`<${Workbench} />`, document.getElementById("app")));

addEventListener("hashchange", () => {
  redraw();
  scrollTo(0, 0);
  // The cursor stays in a list of search results. Otherwise it starts at the new page.
  if (!document.activeElement.closest(".finder, .masthead"))
    document.querySelector("main").focus({ preventScroll: true });
});

addEventListener("keydown", (event) => {
  if (event.key === "Escape" && view.notice) notify(null);
  if (event.key === "z" && (event.ctrlKey || event.metaKey) && view.notice?.undo) {
    event.preventDefault();
    view.notice.undo();
  }
});

redraw();
