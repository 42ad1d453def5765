/** @import {Answer, Item, Reading} from './types.js' */
import { AnswerForm } from './answer-form.js';
import * as api from './api.js';
import { openDialog, tell } from './dialog.js';
import { button, el, fill, notice } from './dom.js';
import { fieldPicture, reasons } from './field-view.js';
import { hasStatus } from './http.js';
import { askForName, newSession, reviewer } from './reviewer.js';
import { messageOf, sentence } from './words.js';

/**
 * Lets the user change any one field, in a dialog.
 * @param {string} documentId
 * @param {number} page
 * @param {Reading} reading
 * @param {AbortSignal} signal
 * @returns {Promise<boolean>} whether an answer was saved
 */
export function correct(documentId, page, reading, signal) {
  // A session of its own keeps this answer out of the review screen's undo.
  const session = newSession();
  const who = () => ({ reviewer: reviewer(), session });
  const body = el('div', { class: 'stack' });
  const cancel = button('Cancel', () => dialog.close(), { class: 'quiet close' });
  const dialog = openDialog(`Change ${reading.field ?? 'the value'}`, body, cancel);
  dialog.classList.add('wide');
  signal.addEventListener('abort', () => dialog.close());
  let lease = Promise.resolve();
  let saving = Promise.resolve(false);

  async function open() {
    fill(body);
    try {
      edit(await api.reopen(who(), documentId, page, reading.field ?? ''));
    } catch (error) {
      dialog.close();
      tell('It cannot be changed now', sentence(messageOf(error)));
    }
  }

  /** @param {Item} item */
  function edit(item) {
    const problem = el('div', { role: 'alert' });
    /** @type {Answer | undefined} */
    let refused;
    /** @param {Answer} answer */
    async function send(answer) {
      try {
        await api.answer(who(), item, answer);
        dialog.close();
        return true;
      } catch (error) {
        refused = hasStatus(error, 422) ? answer : undefined;
        const override = refused && button(['It is written so ', el('kbd', {}, '!')], insist);
        fill(problem, notice('bad', `Not saved. ${sentence(messageOf(error))} `, override));
        return false;
      }
    }
    /** @param {Answer} answer */
    function save(answer) {
      saving = saving.then((saved) => saved || send(answer));
    }
    function insist() {
      if (refused) save({ ...refused, force: true });
    }
    const form = new AnswerForm({ answer: save, insist });
    form.element.addEventListener('input', () => {
      refused = undefined;
      fill(problem);
    });
    dialog.addEventListener('keydown', (event) => form.handleKey(event));
    fill(body, el('div', { class: 'field-picture' }, fieldPicture(item)), form.element, problem, ...reasons(item));
    form.show(item, item.audit ? undefined : (reading.label ?? undefined));
  }

  const start = () => void (lease = open());
  if (reviewer()) start();
  else askForName(body, start);

  return new Promise((resolve) => {
    dialog.addEventListener('close', async () => {
      await lease;
      const saved = await saving;
      // If this fails, the lease runs out by itself.
      await api.release(session).catch(() => undefined);
      resolve(saved);
    });
  });
}
