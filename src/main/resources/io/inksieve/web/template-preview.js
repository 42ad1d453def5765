/** @import {Reading} from './types.js' */
/** @import {Shape, TemplateDraft} from './template-draft.js' */
import * as api from './api.js';
import { hasStatus } from './http.js';
import { Observable } from './observable.js';
import { messageOf } from './words.js';

const PAUSE_MS = 250;
const RETRY_MS = 2000;

/** What the draft reads on its sample page. It asks after each pause in the editing, one request at a time. */
export class TemplatePreview extends Observable {
  /** @type {Reading[]} */
  readings = [];
  problem = '';
  #draft;
  #signal;
  #read = '';
  #timer = 0;
  #running = false;

  /**
   * @param {TemplateDraft} draft
   * @param {AbortSignal} signal
   */
  constructor(draft, signal) {
    super();
    this.#draft = draft;
    this.#signal = signal;
    draft.watch(() => this.#schedule(PAUSE_MS), signal);
  }

  get outdated() {
    return this.#read !== this.#draft.fingerprint;
  }

  /**
   * A field's reading, or those of a table's cells.
   * @param {Shape} shape
   */
  of({ name }) {
    return this.readings.filter(({ field }) => field === name || field?.startsWith(`${name}[`));
  }

  /** @param {number} delay */
  #schedule(delay) {
    clearTimeout(this.#timer);
    if (this.outdated && !this.#running && !this.#signal.aborted)
      this.#timer = setTimeout(() => void this.#run(), delay);
    this.changed();
  }

  async #run() {
    const { fingerprint, mistake, fields, sample, template } = this.#draft;
    let settled = true;
    this.#running = true;
    try {
      this.readings = fields.length > 0 && !mistake ? (await api.preview(sample, template)).fields : [];
      this.problem = mistake ?? '';
    } catch (error) {
      this.readings = [];
      this.problem = messageOf(error);
      settled = hasStatus(error, 400, 404, 413, 422, 500);
    }
    this.#running = false;
    this.#read = settled ? fingerprint : '';
    this.#schedule(settled ? PAUSE_MS : RETRY_MS);
  }
}
