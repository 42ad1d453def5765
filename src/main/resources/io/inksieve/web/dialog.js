/** @import {Child} from './dom.js' */
import { button, el } from './dom.js';

let opened = 0;

/**
 * Opens a modal dialog, which leaves the document when it closes.
 * @param {string} title
 * @param {Child[]} children
 */
export function openDialog(title, ...children) {
  const id = `dialog-${++opened}`;
  const dialog = el('dialog', { 'aria-labelledby': id }, el('h2', { id }, title), ...children);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Asks before something that cannot be undone.
 * @param {string} title
 * @param {string} text
 * @param {string} action the label of the button that goes ahead
 * @returns {Promise<boolean>}
 */
export function confirmed(title, text, action) {
  const dialog = openDialog(
    title,
    el('p', {}, text),
    el(
      'div',
      { class: 'row end' },
      button('Cancel', () => dialog.close(), { autofocus: true }),
      button(action, () => dialog.close('yes'), { class: 'danger' }),
    ),
  );
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes')));
}

/**
 * @param {string} title
 * @param {string} text
 */
export function tell(title, text) {
  const dialog = openDialog(
    title,
    el('p', {}, text),
    el(
      'div',
      { class: 'row end' },
      button('Close', () => dialog.close()),
    ),
  );
}

/**
 * Has the browser ask before the tab is closed while work would be lost.
 * @param {() => boolean} unsaved
 */
export function warnOnUnload(unsaved) {
  addEventListener('beforeunload', (event) => {
    if (unsaved()) event.preventDefault();
  });
}
