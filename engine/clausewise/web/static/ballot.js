// The amendments that are open: those put on the ballot, and the one being drafted.

import { html } from "./parts.js";
import { change, work } from "./store.js";

const UNSTATED = "Not yet stated";
const PAYLOADS = ["provision", "input", "step"];

function withoutBlanks(entry) {
  const kind = "add" in entry && PAYLOADS.find((key) => key in entry);
  const stated = kind && Object.entries(entry[kind]).filter(([, value]) => value.length !== 0);
  return kind ? { ...entry, [kind]: Object.fromEntries(stated) } : entry;
}

/** With stand-ins for the words that a file needs and a review does not. */
export function filledIn({ summary, changes, ...rest }) {
  return {
    ...rest,
    title: rest.title.trim() || UNSTATED,
    proposer: rest.proposer.trim() || UNSTATED,
    ...(summary?.trim() && { summary }),
    changes: changes.map((entry) => ({ ...withoutBlanks(entry), reason: entry.reason.trim() || UNSTATED })),
  };
}

/** The items that come before the one being drafted, and those that follow it. */
export function otherItems() {
  const { items, at } = work.ballot;
  return [items.slice(0, at ?? items.length), items.slice(at ?? items.length)].map((some) => some.map(filledIn));
}

export function openAmendments() {
  const [before, after] = otherItems();
  return [...before, ...(work.amendment?.changes.length ? [filledIn(work.amendment)] : []), ...after];
}

/** What a request about a building adds, so that it is evaluated under the open proposal. */
export const underProposal = () => (work.underProposal && openAmendments().length ? { amendments: openAmendments() } : {});

export const proposedRulesets = () =>
  (underProposal().amendments ?? [])
    .flatMap(({ changes }) => changes)
    .filter(({ ruleset }) => ruleset)
    .map(({ add, ruleset }) => ({ id: add, title: ruleset.title, next: ruleset.next }));

export function ProposalSwitch() {
  const titles = openAmendments().map(({ title }) => title);
  if (!titles.length) return null;
  return html`<p class=${work.underProposal ? "verdict note under" : "actions under"}>
    <label><input type="checkbox" checked=${work.underProposal}
      onChange=${({ target }) => change(() => (work.underProposal = target.checked))} />
      ${" "}Evaluate under the open proposal${titles.length > 1 && "s"}:</label>${" "}
    <span class=${work.underProposal ? "" : "muted"}>
      ${titles.join("; ")}${work.underProposal && ". This is not the code in force."}</span>
  </p>`;
}
