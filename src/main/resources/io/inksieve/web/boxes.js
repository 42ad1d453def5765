// Geometry of boxes, in whole pixels of the sample page.

/** @import {Box} from './types.js' */

/** @typedef {{width: number, height: number}} Size */
/** @typedef {[x: number, y: number]} Point */

const SMALLEST_SIDE = 8;

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.round(Math.max(low, Math.min(high, value)));

/**
 * The box at the same place, cut to the page and no smaller than a box may be.
 * @param {Box} box
 * @param {Size} page
 * @returns {Box}
 */
export function fitted([left, top, width, height], page) {
  const x = clamp(left, 0, page.width - SMALLEST_SIDE);
  const y = clamp(top, 0, page.height - SMALLEST_SIDE);
  return [x, y, clamp(width, SMALLEST_SIDE, page.width - x), clamp(height, SMALLEST_SIDE, page.height - y)];
}

/**
 * @param {Box} box
 * @param {Point} by
 * @param {Size} page
 * @returns {Box}
 */
export function moved([left, top, width, height], [dx, dy], page) {
  return [clamp(left + dx, 0, page.width - width), clamp(top + dy, 0, page.height - height), width, height];
}

/**
 * The box between two opposite corners, which may lie off the page.
 * @param {Point} one
 * @param {Point} other
 * @param {Size} page
 */
export function spanned(one, other, page) {
  const xs = [one[0], other[0]].map((x) => clamp(x, 0, page.width));
  const ys = [one[1], other[1]].map((y) => clamp(y, 0, page.height));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return fitted([left, top, Math.max(...xs) - left, Math.max(...ys) - top], page);
}

/**
 * @param {Box} box
 * @param {string} corner the one that is dragged: nw, ne, sw or se
 * @param {Point} by
 * @param {Size} page
 */
export function resized([left, top, width, height], corner, [dx, dy], page) {
  const [west, north] = [corner.includes('w'), corner.includes('n')];
  return spanned(
    [left + (west ? dx : 0), top + (north ? dy : 0)],
    [left + width + (west ? 0 : dx), top + height + (north ? 0 : dy)],
    page,
  );
}
