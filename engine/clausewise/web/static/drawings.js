// The plans and elevations of a drawn building, one at a time.

import { Fold, html, Paper } from "./parts.js";
import { redraw } from "./store.js";

let chosen = { title: "", index: 0 };
let enlarged = false;

function enlarge(wanted) {
  enlarged = wanted;
  redraw();
}

const showAsModal = (dialog) => dialog && queueMicrotask(() => dialog.showModal());

export function Drawings({ drawings }) {
  if (!drawings.length) return null;
  // An edit can join or part the stories that share a plan, and so change its title.
  const shown = drawings.find(({ title }) => title === chosen.title) ?? drawings[chosen.index] ?? drawings[0];
  const choose = (title, index) => {
    chosen = { title, index };
    redraw();
  };
  return html`<${Fold} name="drawings" title="Plans and elevations" open lazy>
    <div class="views" role="group" aria-label="Drawings">${drawings.map(
      ({ title }, index) => html`
      <button aria-pressed=${title === shown.title} onClick=${() => choose(title, index)}>${title}</button>`,
    )}
      <button class="link" onClick=${() => enlarge(true)}>Enlarge</button>
    </div>
    <${Paper} markup=${shown.html} />
    ${
      enlarged &&
      html`<dialog class="enlarged" aria-label=${shown.title} ref=${showAsModal} onClose=${() => enlarge(false)}>
      <form method="dialog"><button>Close</button></form>
      <${Paper} markup=${shown.html} />
    </dialog>`
    }
  <//>`;
}
