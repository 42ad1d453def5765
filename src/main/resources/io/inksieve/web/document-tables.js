/** @import {Change, Reading} from './types.js' */
import { badge, button, el, table } from './dom.js';
import { explain, labelOf, sureness, valueText } from './words.js';

/** @type {Record<string, string>} */
const ACTIONS = { confirm: 'confirmed', correct: 'corrected', undo: 'taken back' };

/**
 * @param {Reading[]} readings of one page
 * @param {(reading: Reading) => unknown} edit
 */
export function readingsTable(readings, edit) {
  const rows = readings.map((reading) => [
    reading.field ?? 'value',
    reading.unreadable ? el('span', { class: 'faint' }, 'unreadable') : value(labelOf(reading)),
    standing(reading),
    button('Change', () => edit(reading), {
      class: 'quiet',
      'aria-label': `Change ${reading.field ?? 'the value'}`,
      'data-field': reading.field,
    }),
  ]);
  return table(['Field', 'Value', 'Status', ''], rows);
}

/** @param {string | null | undefined} label */
function value(label) {
  return el('span', { class: label ? 'value' : 'faint' }, valueText(label));
}

/** @param {Reading} reading */
function standing({ reviewed, accepted, label, read, confidence, reason }) {
  if (reviewed) {
    const same = (read ?? '') === (label ?? '');
    return el(
      'div',
      {},
      badge('info', 'Reviewed'),
      !same && el('small', {}, `The reader had: ${valueText(read)}`),
      reason?.startsWith('check failed') && el('small', {}, 'As written, it fails a check.'),
    );
  }
  if (accepted) {
    return el('div', {}, badge('good', 'Accepted'), confidence !== undefined && el('small', {}, sureness(confidence)));
  }
  return el('div', {}, badge('warn', 'Needs a person'), reason && el('small', {}, explain(reason)));
}

/** @param {Change[]} changes */
export function historyTable(changes) {
  const rows = changes.map(({ time, reviewer, page, field, action, before, after }) => [
    el(
      'div',
      {},
      reviewer,
      el('small', {}, new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })),
    ),
    el('div', {}, field, el('small', {}, `page ${page}`)),
    el(
      'div',
      {},
      action !== 'confirm' && value(before),
      action !== 'confirm' && ' → ',
      action === 'unreadable' ? 'unreadable' : value(after),
      el('small', {}, ACTIONS[action]),
    ),
  ]);
  return table(['Who', 'Field', 'Change'], rows);
}
