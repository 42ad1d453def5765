import * as api from './api.js';
import { warnOnUnload } from './dialog.js';
import { hasStatus } from './http.js';
import { Observable } from './observable.js';
import { status } from './status.js';
import { messageOf } from './words.js';

const RETRY_MS = 2000;

/**
 * A file that did not become a new document.
 * @typedef {object} Leftover
 * @property {File} file
 * @property {string} [duplicateOf] the document that it is already
 * @property {string} [error]
 * @property {boolean} [retry] whether sending it again could help
 */

/** Sends files one by one, in order, and goes on while the user is on another screen. */
class Uploads extends Observable {
  /** @type {File[]} */
  waiting = [];
  /** @type {Leftover[]} */
  leftovers = [];
  sent = 0;
  serverBusy = false;

  /** @param {File[]} files */
  add(files) {
    const idle = this.waiting.length === 0;
    this.waiting.push(...files);
    if (idle) void this.#sendAll();
    this.changed();
  }

  retry() {
    const files = this.leftovers.filter((leftover) => leftover.retry).map((leftover) => leftover.file);
    this.leftovers = this.leftovers.filter((leftover) => !leftover.retry);
    this.add(files);
  }

  dismiss() {
    this.leftovers = [];
    this.changed();
  }

  async #sendAll() {
    this.sent = 0;
    for (let file = this.waiting[0]; file; file = this.waiting[0]) {
      this.serverBusy = !(await this.#send(file));
      if (!this.serverBusy) {
        this.waiting.shift();
        this.sent++;
      }
      // The polls take over once the server has something queued.
      if (this.waiting.length === 0 || !status.state?.queued) void status.refresh();
      this.changed();
      if (this.serverBusy) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  /**
   * @param {File} file
   * @returns {Promise<boolean>} false if the server has no room for it yet
   */
  async #send(file) {
    const limit = status.state?.limits.bytes ?? Infinity;
    if (file.size > limit) {
      this.leftovers.push({ file, error: `it is over the limit of ${Math.round(limit / 2 ** 20)} MB` });
      return true;
    }
    try {
      const { id, duplicate } = await api.upload(file);
      if (duplicate) this.leftovers.push({ file, duplicateOf: id });
    } catch (error) {
      if (hasStatus(error, 429)) return false;
      this.leftovers.push({ file, error: messageOf(error), retry: !hasStatus(error, 400, 413, 415, 422) });
    }
    return true;
  }
}

export const uploads = new Uploads();
warnOnUnload(() => uploads.waiting.length > 0);
