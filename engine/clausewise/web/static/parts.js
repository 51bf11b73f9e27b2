// Small pieces that every page uses.

import htm from "./vendor/htm.js";
import { h } from "./vendor/preact.js";
import { redraw } from "./store.js";

export const html = htm.bind(h);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const sentence = (text) => capital(text) + (/[.?!]$/.test(text) ? "" : ".");
export const words = (name) => name.replaceAll("_", " ");
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
export const provisionLink = (id) => `#/codes/${encodeURIComponent(id)}`;

const TONES = { C: "good", NC: "bad", unknown: "open", compliant: "good", noncompliant: "bad", incomplete: "open" };
export const toneOf = (status) => TONES[status] ?? "quiet";

export const Status = ({ of }) => html`<span class="badge ${toneOf(of)}">${of === "unknown" ? "open" : of}</span>`;

// Only these two write markup, and only from the server's `html` fields, in which all text is escaped.
export const Paper = ({ markup, onClick }) =>
  html`<div class="paper" onClick=${onClick} dangerouslySetInnerHTML=${{ __html: markup }} />`;

export const Symbol = ({ of }) =>
  of.symbol_html ? html`<span class="symbol" dangerouslySetInnerHTML=${{ __html: ` ${of.symbol_html}` }} />` : null;

export const problemText = ({ message, hint }) => `${sentence(message)} ${hint ?? ""}`.trim();

export const Problems = ({ of }) => html`
  <ul class="problems">
    ${of.map((problem) => html`<li>${problem.place &&
      html`<code>${problem.place}</code> `}${problemText(problem)}</li>`)}
  </ul>`;

/** Stands in for a `Live` answer that has not come. */
export const Waiting = ({ live }) =>
  live.problems
    ? html`<div role="alert" class="refused">
        <${Problems} of=${live.problems} />
        <button onClick=${() => live.retry()}>Try again</button>
      </div>`
    : html`<p class="muted" role="status">Working…</p>`;

const unfolded = new Map();

export const isUnfolded = (name) => unfolded.get(name) ?? false;

/** A section that stays as the user left it. A `lazy` one is not drawn while it is shut. */
export function Fold({ name, title, count, open = false, lazy = false, children }) {
  const shown = unfolded.get(name) ?? open;
  const toggled = (event) => {
    if (event.target.open === shown) return;
    unfolded.set(name, event.target.open);
    redraw();
  };
  return html`<details class="fold" open=${shown} onToggle=${toggled}>
    <summary>${title}${count !== undefined && html` <span class="count">${count}</span>`}</summary>
    <div>${(shown || !lazy) && children}</div>
  </details>`;
}

export function Menu({ title, items }) {
  const shut = (menu) => {
    menu.open = false;
    menu.firstElementChild.focus();
  };
  const left = ({ currentTarget, relatedTarget }) => {
    if (relatedTarget && !currentTarget.contains(relatedTarget)) currentTarget.open = false;
  };
  const chosen = (action) => (event) => {
    shut(event.target.closest("details"));
    action();
  };
  return html`<details class="menu" onfocusout=${left}
      onKeyDown=${(event) => event.key === "Escape" && shut(event.currentTarget)}>
    <summary>${title}</summary>
    <div>${items.map(([label, action]) => html`<button onClick=${chosen(action)}>${label}</button>`)}</div>
  </details>`;
}

addEventListener("click", ({ target }) => {
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(target);
});

export function FileButton({ label, onFiles, ...rest }) {
  const picked = ({ target }) => {
    const files = [...target.files];
    target.value = "";
    if (files.length) onFiles(files);
  };
  return html`<label class="button">${label}<input type="file" class="unseen" onChange=${picked} ...${rest} /></label>`;
}

/** Puts the cursor in an element, or in the first control within it. */
export function reveal(element) {
  if (!element) return;
  for (let outer = element; outer; outer = outer.parentElement) if (outer.tagName === "DETAILS") outer.open = true;
  const control = element.querySelector("input, select, textarea, .marks button") ?? element.querySelector("button");
  (control ?? element).focus({ preventScroll: true });
  element.scrollIntoView({ block: "center", inline: "nearest" });
}
