/** @import {Leftover} from './uploads.js' */
import { button, el, fillOnChange, notice } from './dom.js';
import { uploads } from './uploads.js';
import { sentence } from './words.js';

/**
 * Shows the file being sent, and those that were duplicates or were refused.
 * @param {AbortSignal} signal
 */
export function uploadProgress(signal) {
  const progress = el('div', { role: 'status' });
  const outcome = el('div', { role: 'status', id: 'leftovers' });
  uploads.watch(() => {
    const { waiting, sent, serverBusy, leftovers } = uploads;
    const total = sent + waiting.length;
    fillOnChange(progress, [sent, total, serverBusy], () => [
      waiting[0] &&
        notice(
          'info',
          serverBusy
            ? `The reader is busy. ${waiting.length} of ${total} will be sent as it catches up: keep this tab open.`
            : `Sending ${sent + 1} of ${total}: ${waiting[0].name}`,
          el('progress', { value: sent, max: total, 'aria-label': 'Files sent' }),
        ),
    ]);
    fillOnChange(outcome, leftovers, () => [
      leftovers.length > 0 &&
        notice(
          leftovers.some((leftover) => leftover.error) ? 'bad' : 'warn',
          el('ul', {}, ...leftovers.map(line)),
          el(
            'div',
            { class: 'row' },
            leftovers.some((leftover) => leftover.retry) && button('Send again', () => uploads.retry()),
            button('Dismiss', () => uploads.dismiss()),
          ),
        ),
    ]);
  }, signal);
  return [progress, outcome];
}

/** @param {Leftover} leftover */
function line({ file, duplicateOf, error = '' }) {
  const name = el('strong', {}, file.name);
  if (duplicateOf) {
    const earlier = el('a', { href: `#documents/${duplicateOf}` }, 'here already');
    return el('li', {}, name, ' is ', earlier, ', so it was not added again.');
  }
  return el('li', {}, name, ' was not added. ', sentence(error.replace(`${file.name}: `, '')));
}
