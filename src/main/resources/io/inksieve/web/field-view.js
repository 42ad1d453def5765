// What a person sees of a field: its picture, its place on the page, and why it is shown.

/** @import {Item} from './types.js' */
import { el, notice } from './dom.js';
import { explain, sureness, valueText } from './words.js';

/** @param {Item} item */
export function fieldPicture(item) {
  return el('img', { src: item.picture, alt: `What is written in ${item.field}` });
}

/** @param {Item} item */
export function pagePicture(item) {
  return el('img', { src: item.pagePicture, alt: `Page ${item.page}, with the field outlined` });
}

/**
 * The page with the field outlined.
 * @param {Item} item
 * @param {HTMLImageElement} image of its page
 */
export function placeOnPage({ outline }, image) {
  const namespace = 'http://www.w3.org/2000/svg';
  const overlay = document.createElementNS(namespace, 'svg');
  overlay.setAttribute('viewBox', '0 0 1 1');
  overlay.setAttribute('preserveAspectRatio', 'none');
  overlay.setAttribute('aria-hidden', 'true');
  const shade = document.createElementNS(namespace, 'path');
  shade.setAttribute('d', `M0 0H1V1H0Z M${outline.join(' ')}Z`);
  const border = document.createElementNS(namespace, 'polygon');
  border.setAttribute('points', outline.join(' '));
  overlay.append(shade, border);

  return el('a', { class: 'place', href: image.src, target: '_blank', title: 'Open at full size' }, image, overlay);
}

/** @param {Item} item */
export function reasons({ audit, reason, guess, confidence, type, field, checks = [] }) {
  if (audit) {
    const text = ' This field was drawn at random to measure the error rate, so the reader’s guess is hidden.';
    return [notice('info', el('strong', {}, 'Spot check.'), text)];
  }
  if (checks.length > 0) return checks.map((check) => failedCheck(check.text, check.values, field));
  if (!reason) return [];
  const best =
    guess &&
    typeof confidence === 'number' &&
    el('p', {}, `Best guess: ${valueText(guess, type)}, ${sureness(confidence)}.`);
  return [notice('warn', el('strong', {}, explain(reason)), best)];
}

/**
 * @param {string} text
 * @param {Record<string, string | null>} values
 * @param {string} current the field on show
 */
function failedCheck(text, values, current) {
  const terms = Object.entries(values).map(([field, label]) =>
    el('div', { class: field === current && 'current' }, el('dt', {}, field), el('dd', {}, valueText(label))),
  );
  return notice(
    'warn',
    el('strong', {}, 'A check fails: '),
    el('code', {}, text),
    el('dl', { class: 'terms' }, ...terms),
    el('small', {}, 'Enter what is written, even if the writer got it wrong.'),
  );
}
