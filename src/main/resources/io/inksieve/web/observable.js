/** Something that tells its views when it has changed. */
export class Observable {
  #events = new EventTarget();

  /**
   * Calls `listener` now and after every change.
   * @param {() => unknown} listener
   * @param {AbortSignal} [signal] ends the calls
   */
  watch(listener, signal) {
    if (signal?.aborted) return;
    this.#events.addEventListener('change', () => void listener(), signal ? { signal } : {});
    listener();
  }

  changed() {
    this.#events.dispatchEvent(new Event('change'));
  }
}
