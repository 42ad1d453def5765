/** @import {Quality, State} from './types.js' */
import * as api from './api.js';
import { hasStatus, UNREACHABLE } from './http.js';
import { Observable } from './observable.js';
import { messageOf } from './words.js';

const BUSY_POLL_MS = 700;
const IDLE_POLL_MS = 3000;

/** The server's state, polled while the tab is visible. Screens refresh themselves on each poll. */
class Status extends Observable {
  /** @type {State | undefined} */
  state;
  /** @type {Quality | undefined} */
  quality;
  /** @type {{gone: boolean, message: string} | undefined} */
  failure;
  diskFull = false;
  #timer = 0;
  #polls = 0;

  async refresh() {
    clearTimeout(this.#timer);
    const poll = ++this.#polls;
    try {
      const [state, quality] = await Promise.all([api.state(), api.quality()]);
      const diskFull = state.queued > 0 && (await api.health()).status === 'disk full';
      if (poll !== this.#polls) return;
      this.diskFull = diskFull;
      this.state = state;
      this.quality = quality;
      this.failure = undefined;
    } catch (error) {
      if (poll !== this.#polls) return;
      this.failure = { gone: hasStatus(error, UNREACHABLE), message: messageOf(error) };
    }
    if (!document.hidden) {
      this.#timer = setTimeout(() => void this.refresh(), this.state?.queued ? BUSY_POLL_MS : IDLE_POLL_MS);
    }
    this.changed();
  }
}

export const status = new Status();

/**
 * Runs `load` now and after each poll that the server answered, never twice at once.
 * @param {() => Promise<void>} load
 * @param {(error: unknown) => void} fail
 * @param {AbortSignal} signal
 * @returns {() => Promise<void>} runs it once more
 */
export function loadOnPoll(load, fail, signal) {
  let running = false;
  let again = false;
  async function run() {
    again = true;
    if (running) return;
    running = true;
    while (again && !signal.aborted) {
      again = false;
      await load().catch((error) => hasStatus(error, UNREACHABLE) || fail(error));
    }
    running = false;
  }
  status.watch(() => status.failure ?? run(), signal);
  return run;
}
