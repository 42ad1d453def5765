// Answers that the server did not take stay in sight until the reviewer settles them.

/** @import {Unsaved} from './review-queue.js' */
import { MODIFIER } from './answer-form.js';
import { button, el, fillOnChange, notice } from './dom.js';
import { queue } from './review-queue.js';
import { sentence, valueText } from './words.js';

/** @param {AbortSignal} signal */
export function unsavedAnswers(signal) {
  const root = el('div', { class: 'stack', id: 'unsaved', role: 'alert' });
  queue.watch(() => {
    const keys = queue.unsaved.map(({ entry, answer, message }) => [entry.item.id, answer, message]);
    fillOnChange(
      root,
      [keys, queue.problem, queue.unsaved.some(({ entry }) => entry === queue.answered.at(-1))],
      () => [queue.problem && notice('bad', sentence(queue.problem)), ...queue.unsaved.map(line)],
    );
  }, signal);
  return root;
}

/** Does what the first button of the latest unsaved answer does. */
export function insist() {
  const latest = queue.unsaved.at(-1);
  if (latest) settle(latest);
}

/** @param {Unsaved} unsaved */
function settle(unsaved) {
  if (unsaved.cause === 'outdated') queue.discard(unsaved);
  else queue.resend(unsaved);
  document.getElementById('answer')?.focus();
}

/** @param {Unsaved} unsaved */
function line(unsaved) {
  const { entry, answer, cause, message } = unsaved;
  const { field, type, name, page, picture } = entry.item;
  const typed = answer.unreadable ? 'unreadable' : valueText(answer.label, type);
  const action = { refused: 'It is written so', failed: 'Try again', outdated: 'Dismiss' }[cause];
  const key = unsaved === queue.unsaved.at(-1) && el('kbd', {}, '!');
  const element = notice(
    'bad',
    cause === 'refused' && el('img', { src: picture, alt: `What is written in ${field}` }),
    el(
      'div',
      {},
      el('strong', {}, `“${typed}” was not saved for ${field}.`),
      ` ${sentence(message)}`,
      el('small', {}, `${name}, page ${page}`),
    ),
    el(
      'div',
      { class: 'row' },
      button([`${action} `, key], () => settle(unsaved)),
      cause !== 'outdated' &&
        button(['Type it again ', entry === queue.answered.at(-1) && el('kbd', {}, `${MODIFIER}+Z`)], () =>
          queue.takeBack(entry),
        ),
    ),
  );
  element.classList.add('unsaved');
  return element;
}
