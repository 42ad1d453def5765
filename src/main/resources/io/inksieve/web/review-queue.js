/** @import {Answer, Item} from './types.js' */
import * as api from './api.js';
import { warnOnUnload } from './dialog.js';
import { fieldPicture, pagePicture } from './field-view.js';
import { hasStatus, UNREACHABLE } from './http.js';
import { Observable } from './observable.js';
import { newSession, reviewer } from './reviewer.js';
import { status } from './status.js';
import { messageOf } from './words.js';

const PRELOADED = 5;
/** How many answers can be undone. Each keeps its pictures in memory. */
const UNDO_DEPTH = 50;

/**
 * A leased field, from when it arrives until its answer can no longer be undone.
 * @typedef {object} Entry
 * @property {Item} item
 * @property {HTMLImageElement} picture loaded already
 * @property {HTMLImageElement} page shared by the fields of a page, since the browser may not cache it
 * @property {string} [text] what the reviewer last had in the box
 * @property {boolean} [saved] whether the server holds an answer to it
 */

/**
 * An answer that the server did not take. It was `refused` for breaking the field's rules, is `outdated` because the
 * field has changed or gone, or `failed` for a cause that may pass.
 * @typedef {{entry: Entry, answer: Answer, cause: 'refused' | 'outdated' | 'failed', message: string}} Unsaved
 */

/**
 * The fields leased to this tab. An answer or an undo changes what is shown at once, and its request follows, strictly in
 * order. No reply ever replaces the field on show, so typing cannot land in another one.
 */
class ReviewQueue extends Observable {
  /** @type {Entry[]} the first is on show */
  waiting = [];
  /** @type {Entry[]} */
  answered = [];
  /** @type {Unsaved[]} */
  unsaved = [];
  /** @type {Entry[]} those whose answer is on its way */
  sending = [];
  /** How many fields are left for all reviewers, or undefined before the server has said. */
  left = /** @type {number | undefined} */ (undefined);
  problem = '';
  requests = 0;
  #session = newSession();
  #open = false;
  #last = Promise.resolve();

  open() {
    this.#open = true;
    this.claim();
  }

  /** Hands the unanswered fields back, for other reviewers. */
  close() {
    this.#open = false;
    this.waiting = [];
    this.left = undefined;
    this.#enqueue(async () => this.releaseNow());
  }

  async releaseNow() {
    // If this fails, the leases run out by themselves.
    await api.release(this.#session).catch(() => undefined);
  }

  /** Renews the leases, and tops them up. */
  claim() {
    this.#enqueue(() => this.#claim());
  }

  /** @param {Answer} answer to the field on show */
  answer(answer) {
    const entry = this.waiting.shift();
    if (entry) this.#save(entry, answer);
  }

  /** @param {Unsaved} unsaved a refused answer is saved as written, and any other as it was */
  resend({ entry, answer, cause }) {
    this.#forget(entry);
    this.#save(entry, { ...answer, force: answer.force || cause === 'refused' });
  }

  /** @param {Unsaved} unsaved */
  discard({ entry }) {
    this.#forget(entry);
    this.claim();
  }

  /** @param {Entry | undefined} entry the last one answered, or one that is unsaved */
  takeBack(entry = this.answered.at(-1)) {
    if (!entry) return;
    this.#forget(entry);
    this.waiting = [entry, ...this.waiting.filter((other) => other.item.id !== entry.item.id)];
    this.#enqueue(async () => {
      if (!entry.saved) return;
      try {
        const item = await api.undo(this.#who());
        if (item.id !== entry.item.id) throw new Error('another answer was taken back, and will be shown again');
        entry.item = item;
        entry.saved = false;
      } catch (error) {
        // The server's order of answers is no longer known here, so no earlier one may be undone either.
        this.answered = [];
        this.problem = `The answer to ${entry.item.field} could not be undone: ${messageOf(error)}`;
      }
    });
  }

  /**
   * @param {Entry} entry
   * @param {Answer} answer
   */
  #save(entry, answer) {
    entry.text = answer.label;
    this.problem = '';
    this.answered = [...this.answered, entry].slice(-UNDO_DEPTH);
    this.sending.push(entry);
    this.#enqueue(async () => {
      try {
        await api.answer(this.#who(), entry.item, answer);
        entry.saved = true;
        if (this.left) this.left--;
      } catch (error) {
        const cause = hasStatus(error, 422) ? 'refused' : hasStatus(error, 404, 409) ? 'outdated' : 'failed';
        if (cause === 'failed') void status.refresh();
        const superseded = this.waiting.includes(entry) || this.sending.lastIndexOf(entry) > 0;
        if (!superseded) this.unsaved.push({ entry, answer, cause, message: messageOf(error) });
      }
      this.sending.shift();
    });
    this.claim();
  }

  async #claim() {
    if (!this.#open) return;
    const claimed = await api.claim(this.#who(), PRELOADED).catch((error) => {
      // The banner tells of a server that is gone. Either way, a later poll claims again.
      if (!hasStatus(error, UNREACHABLE)) this.problem = `No fields could be fetched: ${messageOf(error)}`;
    });
    if (!claimed) return;
    const pages = new Map([...this.sending, ...this.waiting].map(({ item, page }) => [item.pagePicture, page]));
    const entries = await Promise.all(claimed.items.map((item) => this.#entryFor(item, pages)));
    if (!this.#open) return;
    const taken = [...this.sending, ...this.unsaved.map(({ entry }) => entry)].map(({ item }) => item.id);
    const kept = this.waiting.filter((entry, index) => index === 0 || entry.saved || entries.includes(entry));
    // The field on show stays even if it is no longer in the queue, but a check that it quotes may hold by now.
    if (kept[0] && !entries.includes(kept[0])) kept[0].item = { ...kept[0].item, checks: [] };
    const known = new Set([...taken, ...kept.map(({ item }) => item.id)]);
    this.waiting = [...kept, ...entries.filter(({ item }) => !known.has(item.id))];
    this.left = claimed.left;
  }

  /**
   * @param {Item} item
   * @param {Map<string, HTMLImageElement>} pages by URL
   * @returns {Promise<Entry>}
   */
  async #entryFor(item, pages) {
    const entry = [...this.waiting, ...this.sending].find((other) => other.item.id === item.id);
    if (entry) return Object.assign(entry, { item });
    const picture = fieldPicture(item);
    const page = pages.get(item.pagePicture) ?? pagePicture(item);
    pages.set(item.pagePicture, page);
    await new Promise((resolve) => ['load', 'error'].forEach((type) => picture.addEventListener(type, resolve)));
    return { item, picture, page };
  }

  /** @param {Entry} entry */
  #forget(entry) {
    this.answered = this.answered.filter((other) => other !== entry);
    this.unsaved = this.unsaved.filter((other) => other.entry !== entry);
  }

  #who() {
    return { reviewer: reviewer(), session: this.#session };
  }

  /** @param {() => Promise<void>} request must not fail */
  #enqueue(request) {
    this.requests++;
    this.#last = this.#last.then(request).then(() => {
      this.requests--;
      this.changed();
    });
    this.changed();
  }
}

export const queue = new ReviewQueue();
warnOnUnload(() => queue.sending.length + queue.unsaved.length > 0);
