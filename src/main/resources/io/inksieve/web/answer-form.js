/** @import {Answer, Item} from './types.js' */
import { button, el, fill, form } from './dom.js';

/**
 * @typedef {object} Actions
 * @property {(answer: Answer) => void} answer
 * @property {() => void} insist saves a refused answer as it is written
 * @property {() => void} [undo]
 */

/** Above this confidence, the other readings are too far-fetched to offer. */
const NO_RIVALS_FROM = 0.95;

export const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

/** The box in which a field's value is typed, with its buttons and keys. One input serves every field, and keeps the focus. */
export class AnswerForm {
  /** @type {Item | undefined} */
  #item;
  #actions;
  #input = el('input', {
    id: 'answer',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'next',
    maxlength: 100,
    'aria-describedby': 'answer-hint',
  });
  #label = el('label', { for: 'answer' });
  #hint = el('p', { id: 'answer-hint', class: 'problem', role: 'alert' });
  #choices = el('div', { class: 'row choices' });
  #empty = button(['Empty ', el('kbd', {}, `${MODIFIER}+Enter`)], () =>
    this.#give(this.#item?.type === 'tick' ? '0' : ''),
  );
  #separators = el('div', { class: 'row touch-only' });

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
    this.undoButton = actions.undo && button(['Undo ', el('kbd', {}, `${MODIFIER}+Z`)], actions.undo);
    // A phone's keypad for numbers lacks some of these.
    fill(
      this.#separators,
      ...['-', '.', ',', '/'].map((mark) => button(mark, () => this.#insert(mark), { 'aria-label': `Type ${mark}` })),
    );
    this.element = form(
      { class: 'answer' },
      () => this.#accept(),
      this.#label,
      el('div', { class: 'entry' }, this.#input, el('button', { class: 'primary' }, 'Accept ', el('kbd', {}, 'Enter'))),
      this.#hint,
      el(
        'div',
        { class: 'row actions' },
        this.#empty,
        button(['Unreadable ', el('kbd', {}, '?')], () => this.#give('', true)),
        this.undoButton,
      ),
      this.#separators,
      this.#choices,
    );
    this.#input.addEventListener('input', () => fill(this.#hint));
    // The second half of a double click would answer the next field.
    this.element.addEventListener(
      'click',
      (event) => {
        if (event.detail < 2 || this.undoButton?.contains(/** @type {Node} */ (event.target))) return;
        event.preventDefault();
        event.stopPropagation();
      },
      { capture: true },
    );
    // A tap on a button must not take the focus, or a phone would close its keypad.
    this.element.addEventListener('mousedown', (event) => {
      if (event.target instanceof Element && event.target.closest('button')) event.preventDefault();
    });
  }

  get text() {
    return this.#input.value;
  }

  /**
   * @param {Item} item
   * @param {string} [text] what the box starts with, in place of the guess
   */
  show(item, text) {
    const typedAhead = this.#item ? '' : this.#input.value;
    const tick = item.type === 'tick';
    this.#item = item;
    this.#label.textContent = tick ? 'Is it ticked? Type 1 for yes, 0 for no' : 'What is written?';
    this.#input.inputMode = /\p{L}/u.test(item.guess ?? '') ? 'text' : item.type === 'number' ? 'decimal' : 'numeric';
    this.#input.placeholder = guessesEmpty(item) ? 'empty' : '';
    this.#input.value = text ?? (typedAhead || (item.guess ?? ''));
    this.element.classList.toggle('tick', tick);
    this.#empty.hidden = tick;
    this.#separators.hidden = item.type !== 'number';
    fill(this.#hint);
    fill(this.#choices, ...this.#choicesFor(item));
    this.#input.focus({ preventScroll: true });
    if (text !== undefined || !typedAhead) this.#input.select();
  }

  /** Until the next field is shown, typing is kept for it, and nothing can be accepted unseen. */
  clear() {
    this.#item = undefined;
    this.#input.value = '';
    fill(this.#choices);
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    const action = event.isComposing ? undefined : this.#actionFor(event);
    if (action) {
      event.preventDefault();
      // A key that is held down would answer fields that nobody has looked at.
      if (!event.repeat) action();
    } else if (/^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey) {
      this.#input.focus();
    }
  }

  /** @param {KeyboardEvent} event */
  #actionFor({ key, ctrlKey, metaKey, shiftKey, target }) {
    if (ctrlKey || metaKey) {
      if (key === 'Enter') return () => this.#empty.click();
      if (key.toLowerCase() === 'z' && !shiftKey) return this.#actions.undo;
    }
    if (key === '?') return () => this.#give('', true);
    if (key === '!') return this.#actions.insist;
    const ownUse = target instanceof Element && target.closest('a, button');
    return key === 'Enter' && !ownUse ? () => this.#accept() : undefined;
  }

  #accept() {
    const item = this.#item;
    const label = this.text.trim();
    if (!item) return;
    if (item.type === 'tick' && label !== '0' && label !== '1') {
      this.#object('Type 1 if it is ticked, and 0 if not.');
    } else if (label === '' && !guessesEmpty(item)) {
      this.#object('Type what is written. If there is nothing, choose Empty.');
    } else {
      this.#give(label);
    }
  }

  /** @param {string} hint */
  #object(hint) {
    fill(this.#hint, hint);
    this.#input.focus();
    this.#input.select();
  }

  /**
   * @param {string} label
   * @param {boolean} [unreadable]
   */
  #give(label, unreadable = false) {
    if (this.#item) this.#actions.answer({ label, unreadable, force: false });
  }

  /** @param {string} mark */
  #insert(mark) {
    this.#input.setRangeText(mark, this.#input.selectionStart ?? 0, this.#input.selectionEnd ?? 0, 'end');
    this.#input.focus();
  }

  /** @param {Item} item */
  #choicesFor({ type, guess, confidence, runnersUp = [], oneOf = [] }) {
    if (type === 'tick') return [button('Ticked', () => this.#give('1')), button('Not ticked', () => this.#give('0'))];
    const listed = oneOf.length > 0 && oneOf.length <= 12;
    const rivals = (confidence ?? 0) < NO_RIVALS_FROM ? runnersUp.filter((label) => label && label !== guess) : [];
    const labels = listed ? oneOf : rivals.slice(0, 3);
    if (labels.length === 0) return [];
    return [
      el('span', { class: 'faint' }, listed ? 'Allowed:' : 'Or:'),
      ...labels.map((label) => button(label, () => this.#give(label), { class: 'value' })),
    ];
  }
}

/**
 * Only then may a bare Enter mean "empty".
 * @param {Item} item
 */
function guessesEmpty({ audit, guess, reason }) {
  return !audit && (guess === '' || (!guess && reason === 'blank'));
}
