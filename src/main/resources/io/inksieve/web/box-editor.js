/** @import {Shape, TemplateDraft} from './template-draft.js' */
/** @import {TemplatePreview} from './template-preview.js' */
import { handleBoxKey, listenToPointer } from './box-gestures.js';
import { fitted } from './boxes.js';
import { button, el } from './dom.js';
import { readingText } from './field-list.js';

const ZOOMS = [1, 1.5, 2, 3, 4, 6];

/**
 * The sample page with the draft's boxes on it.
 * @param {TemplateDraft} draft
 * @param {TemplatePreview} preview
 * @param {() => void} added called when the user has made a new box
 * @param {AbortSignal} signal
 */
export function boxEditor(draft, preview, added, signal) {
  const { sample } = draft;
  /** @type {Map<Shape, HTMLElement>} */
  const boxes = new Map();
  const image = el('img', {
    src: sample.picture,
    width: sample.width,
    height: sample.height,
    alt: 'The sample page',
    draggable: 'false',
  });
  const sheet = el('div', { class: 'sheet' }, image);
  const viewport = el('div', { class: 'viewport' }, sheet);

  const draw = button('Draw', () => setDrawing(!sheet.classList.contains('drawing')), {
    class: 'touch-only',
    'aria-pressed': 'false',
  });
  /** @param {boolean} drawing */
  function setDrawing(drawing) {
    sheet.classList.toggle('drawing', drawing);
    draw.setAttribute('aria-pressed', String(drawing));
  }

  function addInView() {
    const scale = sample.width / sheet.clientWidth;
    const [width, height] = [sample.width / 6, sample.width / 20];
    const left = (viewport.scrollLeft + viewport.clientWidth / 2) * scale - width / 2;
    const top = (viewport.scrollTop + viewport.clientHeight / 3) * scale;
    draft.add({ box: fitted([left, top, width, height], sample) });
    added();
  }

  /** @param {Shape} shape */
  function create(shape) {
    const handles = ['nw', 'ne', 'sw', 'se'].map((corner) => el('i', { 'data-corner': corner }));
    const edges = shape === draft.frame ? ['n', 'e', 's', 'w'].map((edge) => el('b', { 'data-edge': edge })) : [];
    const box = el('div', { class: 'box', tabindex: 0, role: 'button' }, el('span'), ...edges, ...handles);
    box.classList.toggle('frame', shape === draft.frame);
    box.addEventListener('focus', () => draft.select(shape));
    box.addEventListener('keydown', (event) => handleBoxKey(event, draft, shape));
    sheet.append(box);
    boxes.set(shape, box);
    return box;
  }

  /** @type {Shape | undefined} */
  let revealed;
  function render() {
    for (const [shape, box] of boxes) {
      if (!draft.shapes.includes(shape) && boxes.delete(shape)) box.remove();
    }
    for (const shape of draft.shapes) {
      const box = boxes.get(shape) ?? create(shape);
      const { rows = 1, columns = 1, cells = 1 } = shape.keys;
      const [left, top, width, height] = shape.keys.box;
      box.style.left = `${(100 * left) / sample.width}%`;
      box.style.top = `${(100 * top) / sample.height}%`;
      box.style.width = `${(100 * width) / sample.width}%`;
      box.style.height = `${(100 * height) / sample.height}%`;
      box.style.setProperty('--rows', String(rows));
      box.style.setProperty('--columns', String(columns * cells));
      box.classList.toggle('right', left > sample.width * 0.7);
      box.classList.toggle('selected', shape === draft.selected);
      box.setAttribute('aria-label', `${shape.name}: arrow keys move it, Alt and arrow keys resize it`);
      const read = preview.of(shape).length === 1 ? `: ${readingText(shape, preview)}` : '';
      box.firstElementChild?.replaceChildren(shape.name + read);
      if (shape === draft.selected && shape !== revealed) reveal(box, viewport);
    }
    revealed = draft.selected;
  }

  /** @param {EventTarget | null} target */
  const shapeAt = (target) => [...boxes].find(([, box]) => target instanceof Node && box.contains(target))?.[0];
  listenToPointer(sheet, draft, shapeAt, () => {
    setDrawing(false);
    added();
  });
  preview.watch(render, signal);
  const tools = el('div', { class: 'row' }, button('Add a field', addInView), draw);
  return el(
    'section',
    { class: 'card flush editor' },
    el('div', { class: 'toolbar' }, tools, zoomControls(viewport, sheet)),
    viewport,
  );
}

/**
 * Scrolls to a box that is wholly out of sight. One under the pointer never is, so a drag is not disturbed.
 * @param {HTMLElement} box
 * @param {HTMLElement} viewport
 */
function reveal(box, viewport) {
  const [inner, outer] = [box.getBoundingClientRect(), viewport.getBoundingClientRect()];
  if (inner.right < outer.left || inner.left > outer.right || inner.bottom < outer.top || inner.top > outer.bottom) {
    viewport.scrollBy(inner.left - outer.left - outer.width / 3, inner.top - outer.top - outer.height / 3);
  }
}

/**
 * @param {HTMLElement} viewport
 * @param {HTMLElement} sheet
 */
function zoomControls(viewport, sheet) {
  let step = 0;
  const level = el('output', { 'aria-label': 'Zoom' }, '100%');
  /** @param {number} by */
  function zoom(by) {
    step = Math.max(0, Math.min(ZOOMS.length - 1, step + by));
    const before = sheet.clientWidth;
    const [x, y] = [viewport.scrollLeft + viewport.clientWidth / 2, viewport.scrollTop + viewport.clientHeight / 2];
    sheet.style.width = level.value = `${100 * (ZOOMS[step] ?? 1)}%`;
    const grown = sheet.clientWidth / before;
    viewport.scrollTo(x * grown - viewport.clientWidth / 2, y * grown - viewport.clientHeight / 2);
  }
  const smaller = button('−', () => zoom(-1), { 'aria-label': 'Zoom out' });
  return el(
    'div',
    { class: 'row' },
    smaller,
    level,
    button('+', () => zoom(1), { 'aria-label': 'Zoom in' }),
  );
}
