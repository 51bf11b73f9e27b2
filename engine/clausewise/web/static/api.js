// Talks to the server.

import { notify, redraw, view } from "./store.js";

const SILENT = { message: "the workbench is not answering", hint: "Start it again with: clausewise serve" };

class Refused extends Error {
  constructor(...problems) {
    super(problems[0].message);
    this.problems = problems;
  }
}

async function send(path, body) {
  const json = { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const options = body ? { method: "POST", ...(body instanceof FormData ? { body } : json) } : {};
  const response = await fetch(`api/${path}`, options).catch(() => Promise.reject(new Refused(SILENT)));
  if (response.ok) return response;
  const failed = { message: "the workbench failed on this request", hint: "Its terminal says why." };
  throw new Refused(...((await response.json().catch(() => ({}))).problems ?? [failed]));
}

export const ask = async (path, body) => (await send(path, body)).json();

export async function upload(path, field, files, more = {}) {
  const most = view.catalogue.most_bytes;
  if (files.reduce((size, file) => size + file.size, 0) >= most) {
    throw new Refused({ message: `an upload may hold at most ${most / 1e6} MB` });
  }
  const form = new FormData();
  for (const file of files) form.append(field, file);
  for (const [key, value] of Object.entries(more)) form.append(key, JSON.stringify(value));
  return ask(path, form);
}

/** Runs what the user asked for, and tells them if it is refused. */
export async function attempt(doing, action) {
  try {
    await action();
  } catch (failure) {
    if (!(failure instanceof Refused)) throw failure;
    notify({ text: `Could not ${doing}.`, problems: failure.problems });
  }
}

export const download = (path, body, title) =>
  attempt("write the file", async () => {
    const stem = title
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .toLowerCase();
    const name = `${stem}.${path.split("?")[0].split(".").pop()}`;
    notify({ text: `Writing ${name}…` });
    const href = URL.createObjectURL(await (await send(path, body)).blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    notify({ text: `Downloaded ${name}.`, brief: true });
  });

/**
 * An answer that follows its question. A view calls `follow` each time it is drawn; one request is in flight at a
 * time, and while it is, the last answer stays on show and `pending` is true.
 */
export class Live {
  answer = null;
  problems = null;
  #asked = null;
  #wanted = null;
  #subject = null;
  #running = false;

  /** `pause` lets typing settle before a slow request, in milliseconds. */
  constructor(pause = 0) {
    this.pause = pause;
  }

  get pending() {
    return this.#running;
  }

  /** An answer about another `subject` is never shown. */
  follow(path, body, subject = path) {
    if (subject !== this.#subject) [this.answer, this.problems, this.#asked] = [null, null, null];
    this.#subject = subject;
    this.#wanted = JSON.stringify([path, body, view.revision]);
    if (!this.#running && this.#wanted !== this.#asked) this.#run();
    return this;
  }

  retry() {
    this.#asked = null;
    redraw();
  }

  async #run() {
    this.#running = true;
    for (let seen; this.pause && this.answer && seen !== this.#wanted;) {
      seen = this.#wanted;
      await new Promise((done) => setTimeout(done, this.pause));
    }
    const subject = this.#subject;
    this.#asked = this.#wanted;
    const [answer, problems] = await ask(...JSON.parse(this.#asked)).then(
      (found) => [found, null],
      (failure) => [this.answer, failure.problems ?? [SILENT]],
    );
    if (subject === this.#subject) [this.answer, this.problems] = [answer, problems];
    this.#running = false;
    redraw();
  }
}
