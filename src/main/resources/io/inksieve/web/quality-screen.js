/** @import {Quality} from './types.js' */
import { el, emptyState, fill, fillOnChange, notice } from './dom.js';
import { status } from './status.js';
import { count, percent } from './words.js';

/**
 * The error rate that spot checks measured, beside the one that the model claims.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function qualityScreen(root, signal) {
  const body = el('div', { class: 'stack' });
  const lead = el('p', { class: 'faint' }, 'How many of the fields that the reader accepted by itself are wrong?');
  fill(root, el('div', { class: 'heading' }, el('div', {}, el('h1', {}, 'Quality'), lead)), body);
  status.watch(() => {
    const { quality } = status;
    if (quality) fillOnChange(body, quality, () => (quality.accepted > 0 ? report(quality) : [nothingYet()]));
  }, signal);
}

function nothingYet() {
  const text =
    'Once pages are read, a random sample of the accepted fields turns up under Review. Your answers measure the error rate.';
  const add = el('a', { class: 'button primary', href: '#documents' }, 'Add documents');
  return el('div', { class: 'card' }, emptyState('Nothing to measure yet', text, add));
}

/** @param {Quality} quality */
function report(quality) {
  const { accepted, audited, errors, rate, low, high, promised, expected } = quality;
  const measured =
    rate === null
      ? 'No spot check has been answered yet.'
      : `With 95% confidence, the true rate is between ${percent(low)} and ${percent(high)}.`;
  return [
    verdict(quality),
    el(
      'div',
      { class: 'figures' },
      figure('Measured error rate', rate === null ? '–' : percent(rate), measured),
      promised === null
        ? figure('Expected error rate', percent(expected), 'From the model’s own confidence. It makes no promise.')
        : figure('Promised error rate', `≤ ${percent(promised)}`, 'The bound that was certified for this model.'),
      figure(
        'Wrong in spot checks',
        `${errors} of ${audited}`,
        `Drawn at random from ${count(accepted, 'accepted field')}.`,
      ),
    ),
    rate !== null && chart(quality, rate),
    el(
      'section',
      { class: 'card stack' },
      el('h2', {}, 'How it is measured'),
      el(
        'p',
        { class: 'faint' },
        'A random sample of accepted fields is mixed into the review, without the reader’s guess. An answer that differs ' +
          'from the guess counts as an error, and replaces it in the results. The range narrows as more are answered. ' +
          'A warning appears on every screen when all of the range is above the model’s rate.',
      ),
    ),
  ];
}

/** @param {Quality} quality */
function verdict({ broken, rate, high, promised, expected }) {
  const claim = promised === null ? 'expected' : 'promised';
  if (broken) {
    return notice(
      'bad',
      el('strong', {}, `The error rate is higher than ${claim}.`),
      ' Do not rely on accepted fields for now. Check that the template’s boxes fit these pages, and that scans are sharp. Then ',
      el('a', { href: '#documents' }, 'download the labels'),
      ' and tune the model on them.',
    );
  }
  if (rate !== null && high <= (promised ?? expected)) {
    return notice('good', el('strong', {}, `The error rate is as low as ${claim}.`), ' Spot checks confirm it.');
  }
  return notice(
    'info',
    el('strong', {}, 'Too few spot checks to tell.'),
    ` So far they neither confirm nor refute the ${claim} rate. They turn up under `,
    el('a', { href: '#review' }, 'Review'),
    '.',
  );
}

/**
 * @param {string} title
 * @param {string} value
 * @param {string} text
 */
function figure(title, value, text) {
  return el(
    'section',
    { class: 'card' },
    el('h2', {}, title),
    el('p', { class: 'figure' }, value),
    el('p', { class: 'faint' }, text),
  );
}

/**
 * Both rates on one axis.
 * @param {Quality} quality
 * @param {number} rate
 */
function chart({ low, high, promised, expected, broken }, rate) {
  const claimed = promised ?? expected;
  const largest = Math.max(high, claimed);
  const end = [0.001, 0.002, 0.004, 0.01, 0.02, 0.04, 0.1, 0.2, 0.4].find((round) => round >= largest) ?? 1;
  /** @type {(kind: string, from: number, to?: number) => HTMLElement} */
  const mark = (kind, from, to) => {
    const element = el('span', { class: kind });
    element.style.left = `${(100 * from) / end}%`;
    if (to !== undefined) element.style.width = `${(100 * (to - from)) / end}%`;
    return element;
  };
  const claim = promised === null ? 'Expected' : 'Promised';
  const summary = `Measured ${percent(rate)}, between ${percent(low)} and ${percent(high)}. ${claim} ${percent(claimed)}.`;
  return el(
    'div',
    { class: `card chart ${broken ? 'broken' : ''}`, role: 'img', 'aria-label': summary },
    el('span', {}, 'Measured'),
    el('div', { class: 'track' }, mark('range', low, high), mark('point', rate)),
    el('span', {}, claim),
    el('div', { class: 'track' }, mark('point claimed', claimed)),
    el('span'),
    el('div', { class: 'axis' }, ...[0, 0.5, 1].map((share) => el('span', {}, percent(share * end)))),
  );
}
