/** @import {Entry} from './review-queue.js' */
import { AnswerForm } from './answer-form.js';
import { button, el, emptyState, fill, fillOnChange } from './dom.js';
import { placeOnPage, reasons } from './field-view.js';
import { queue } from './review-queue.js';
import { askForName, reviewer } from './reviewer.js';
import { status } from './status.js';
import { insist, unsavedAnswers } from './unsaved-answers.js';
import { count, valueText } from './words.js';

/** Well within the two minutes that a lease lasts. */
const RENEWAL_MS = 30_000;

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function reviewScreen(root, signal) {
  function ask() {
    const card = el('div', { class: 'card' });
    fill(root, el('div', { class: 'narrow stack' }, el('h1', {}, 'Who is reviewing?'), card));
    askForName(card, start);
  }
  function start() {
    const run = new AbortController();
    signal.addEventListener('abort', () => run.abort());
    review(root, run.signal, () => {
      run.abort();
      ask();
    });
  }
  if (reviewer()) start();
  else ask();
}

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @param {() => void} rename
 */
function review(root, signal, rename) {
  /** @type {Entry | undefined} */
  let shown;

  function undo() {
    if (shown && queue.answered.length > 0) shown.text = form.text;
    queue.takeBack();
  }
  const form = new AnswerForm({ answer: (answer) => queue.answer(answer), insist, undo });
  const title = el('div', { class: 'field-title', 'aria-live': 'polite', 'aria-atomic': 'true' });
  const picture = el('div', { class: 'field-picture' });
  const why = el('div', { class: 'stack why', 'aria-live': 'polite' });
  const place = el('div', { class: 'card page-picture' });
  const work = el(
    'div',
    { class: 'halves' },
    el('section', { class: 'card field-card' }, title, picture, form.element),
    el('div', { class: 'stack' }, why, place),
  );
  const finished = el('div', { class: 'card', role: 'status', id: 'finished' });
  const progress = el('p', { class: 'faint', id: 'progress' });
  const name = button(`Reviewing as ${reviewer()}`, rename, { class: 'quiet', title: 'Change the name' });
  fill(
    root,
    el('div', { class: 'heading' }, el('div', {}, el('h1', {}, 'Review'), progress), name),
    unsavedAnswers(signal),
    work,
    finished,
  );

  function render() {
    const [entry] = queue.waiting;
    const item = entry?.item;
    // The form stays while the next field is on its way, so that it keeps the focus and a phone its keypad.
    const between = !entry && !work.hidden && queue.requests > 0 && queue.left !== undefined;
    work.hidden = !entry && !between;
    finished.hidden = !work.hidden;
    root.setAttribute('aria-busy', String(queue.requests > 0));
    if (entry !== shown) {
      shown = entry;
      fill(picture, entry?.picture);
      if (entry) form.show(entry.item, entry.text);
      else form.clear();
    }
    fillOnChange(title, item?.id, () => [
      el('h2', {}, item?.field ?? 'Loading…'),
      item && el('a', { href: `#documents/${item.document}` }, `${item.name}, page ${item.page}`),
    ]);
    fillOnChange(why, item, () => (item ? reasons(item) : []));
    fillOnChange(place, item?.id, () => [entry && placeOnPage(entry.item, entry.page)]);
    if (form.undoButton) form.undoButton.disabled = queue.answered.length === 0;
    progress.textContent = describeProgress();
    const counts = [queue.left, status.state?.queued, queue.unsaved.length, queue.answered.length];
    fillOnChange(finished, counts, () => [nothingToShow(undo)]);
  }

  queue.open();
  queue.watch(render, signal);
  let renewed = Date.now();
  status.watch(() => {
    const due = queue.waiting.length < 2 || queue.left !== status.state?.toReview || Date.now() - renewed > RENEWAL_MS;
    if (!due || status.failure || queue.requests > 0) return;
    renewed = Date.now();
    queue.claim();
  }, signal);
  addEventListener('keydown', (event) => document.querySelector('dialog') ?? form.handleKey(event), { signal });
  addEventListener('pagehide', () => void queue.releaseNow(), { signal });
  signal.addEventListener('abort', () => queue.close());
}

function describeProgress() {
  const last = queue.answered.at(-1);
  const left = queue.left === undefined ? '' : `${count(Math.max(0, queue.left - queue.sending.length), 'field')} left`;
  if (!last) return left;
  const state = queue.sending.includes(last) ? 'Saving' : last.saved ? 'Saved' : 'Not saved:';
  return `${left} · ${state} ${last.item.field}${last.text ? ` as ${valueText(last.text, last.item.type)}` : ''}`;
}

/** @param {() => void} undo */
function nothingToShow(undo) {
  const back = queue.answered.length > 0 && button('Undo the last answer', undo);
  if (queue.left === undefined) return emptyState('Loading…', '');
  if (queue.unsaved.length > 0) return emptyState('Not all is saved', 'Settle the answers above to go on.');
  if (status.state?.queued)
    return emptyState('Pages are being read', 'Fields that need a person will appear here.', back);
  if (queue.left > 0) {
    return emptyState(
      'Others have the rest',
      'The fields that are left are with other reviewers or tabs. Any that they leave will appear here.',
      back,
    );
  }
  const documents = el('a', { class: 'button primary', href: '#documents' }, 'Go to documents');
  return emptyState(
    'Nothing to review',
    'No field needs a person. Export the results, or add more pages.',
    documents,
    back,
  );
}
