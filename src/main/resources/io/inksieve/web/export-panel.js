import { el, fillOnChange, notice } from './dom.js';
import { status } from './status.js';
import { count } from './words.js';

/**
 * The downloads: results, and labels to tune with.
 * @param {AbortSignal} signal
 */
export function exportPanel(signal) {
  const unfinished = el('div');
  const commands = el('pre');
  status.watch(() => {
    const { state } = status;
    if (!state) return;
    fillOnChange(unfinished, state.toReview, () => [
      state.toReview > 0 && notice('warn', `${count(state.toReview, 'field')} still to review, spot checks included.`),
    ]);
    fillOnChange(commands, state.mode, () => [
      `inksieve tune ${state.mode === 'character' ? '' : '--number '}labels.zip --out mine\n`,
      'inksieve serve --model mine/model.inksieve',
    ]);
  }, signal);
  return el(
    'aside',
    { class: 'stack' },
    el(
      'section',
      { class: 'card stack' },
      el('h2', {}, 'Export the results'),
      el(
        'p',
        { class: 'faint' },
        'With all corrections. CSV has a row for each page, and names the fields still in doubt.',
      ),
      unfinished,
      el('div', { class: 'row' }, download('export.csv', 'Download CSV'), download('export.json', 'Download JSON')),
    ),
    el(
      'section',
      { class: 'card stack' },
      el('h2', {}, 'Teach the reader'),
      el(
        'p',
        { class: 'faint' },
        'Reviewed fields are examples of your writers’ hands. A model tuned on them rejects fewer.',
      ),
      el('div', { class: 'row' }, download('labels.zip', 'Download labels')),
      commands,
      el(
        'small',
        {},
        'For fields of one digit, leave out --number. A form with both kinds gets a folder for each. Keep the other options that you serve with.',
      ),
    ),
  );
}

/**
 * @param {string} file
 * @param {string} text
 */
function download(file, text) {
  return el('a', { class: 'button', href: `/api/${file}`, download: file }, text);
}
