/** @import {State} from './types.js' */
import { documentList } from './document-list.js';
import { el, fill, fillOnChange } from './dom.js';
import { exportPanel } from './export-panel.js';
import { filePicker } from './file-picker.js';
import { status } from './status.js';
import { uploadProgress } from './upload-progress.js';
import { uploads } from './uploads.js';
import { count } from './words.js';

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function documentsScreen(root, signal) {
  const mode = el('p', { class: 'faint' });
  const next = el('div');
  const picker = filePicker(
    { title: 'Add scans, photos or PDFs', text: 'Drop them here, as many as you like.', multiple: true },
    (files) => uploads.add(files),
    signal,
  );
  fill(
    root,
    el('div', { class: 'heading' }, el('div', {}, el('h1', {}, 'Documents'), mode), next),
    el(
      'div',
      { class: 'columns' },
      el('div', { class: 'stack' }, picker, ...uploadProgress(signal), documentList(signal)),
      exportPanel(signal),
    ),
  );
  status.watch(() => {
    const { state } = status;
    if (!state) return;
    fillOnChange(mode, [state.mode, state.template, state.fields], () => describe(state));
    fillOnChange(next, state.toReview, () => [
      state.toReview > 0 &&
        el('a', { class: 'button primary', href: '#review' }, `Review ${count(state.toReview, 'field')}`),
    ]);
  }, signal);
}

/** @param {State} state */
function describe({ mode, template, fields }) {
  if (mode === 'form') {
    const link = el('a', { href: '#template' }, template);
    return ['Pages are read with the template “', link, `”, which has ${count(fields.length, 'field')}.`];
  }
  const link = el('a', { href: '#template' }, 'make a template');
  return [`Each page is read as one handwritten ${mode}. To read forms, `, link, ' first.'];
}
