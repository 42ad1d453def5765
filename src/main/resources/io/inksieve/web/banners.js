import { el, fillOnChange, notice } from './dom.js';
import { queue } from './review-queue.js';
import { status } from './status.js';
import { count, percent, sentence } from './words.js';

/**
 * Shows the warnings that belong on every screen.
 * @param {HTMLElement} root
 */
export function showBanners(root) {
  function render() {
    const { failure, diskFull } = status;
    const broken = status.quality?.broken ? status.quality : undefined;
    const rates = broken && [broken.rate, broken.promised, percent(broken.expected)];
    const unsaved = location.hash === '#review' ? 0 : queue.unsaved.length;
    fillOnChange(root, [failure, diskFull, rates, unsaved], () => [
      failure?.gone &&
        banner(
          'The server does not answer.',
          'What it confirmed is safe. This page goes on once inksieve serve runs again.',
        ),
      failure && !failure.gone && banner('The server has a problem.', sentence(failure.message)),
      diskFull && banner('The server’s disk is full.', 'Nothing is lost, and reading goes on once there is room.'),
      unsaved > 0 &&
        banner(`${count(unsaved, 'answer')} could not be saved.`, '', el('a', { href: '#review' }, 'Go to review')),
      broken &&
        banner(
          'Too many accepted fields are wrong.',
          `Spot checks found ${percent(broken.rate ?? 0)}, against ${percent(broken.promised ?? broken.expected)} ` +
            `${broken.promised === null ? 'expected' : 'promised'}.`,
          el('a', { href: '#quality' }, 'See what to do'),
        ),
    ]);
  }
  status.watch(render);
  queue.watch(render);
  addEventListener('hashchange', render);
}

/**
 * @param {string} title
 * @param {string} text
 * @param {Node} [link]
 */
function banner(title, text, link) {
  return notice('bad', el('strong', {}, title), ` ${text} `, link);
}
