// Drawing, moving and resizing boxes, with a pointer or the keyboard.

/** @import {Point} from './boxes.js' */
/** @import {Shape, TemplateDraft} from './template-draft.js' */
import { moved, resized, spanned } from './boxes.js';

/** Screen pixels that a pointer may stray and still be a click. */
const CLICK_SLACK = 4;

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {HTMLElement} sheet as large as the page's picture; a finger draws on it only while it has the class `drawing`
 * @param {TemplateDraft} draft
 * @param {(target: EventTarget | null) => Shape | undefined} shapeAt
 * @param {() => void} drawn called when a new box is finished
 */
export function listenToPointer(sheet, draft, shapeAt, drawn) {
  /** @type {(event: PointerEvent) => Point} */
  const pointOf = (event) => {
    const { left, top, width } = sheet.getBoundingClientRect();
    const scale = draft.sample.width / width;
    return [(event.clientX - left) * scale, (event.clientY - top) * scale];
  };

  sheet.addEventListener('pointerdown', (down) => {
    if (down.button !== 0 || !down.isPrimary) return;
    let shape = shapeAt(down.target);
    const scrolls =
      down.pointerType === 'touch' && !sheet.classList.contains('drawing') && (!shape || shape !== draft.selected);
    if (scrolls) return;
    const before = shape?.keys.box;
    const corner = down.target instanceof HTMLElement ? down.target.dataset.corner : undefined;
    const start = pointOf(down);
    const gesture = new AbortController();
    let dragging = false;
    draft.select(shape);

    /** @param {PointerEvent} event */
    function drag(event) {
      dragging ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > CLICK_SLACK;
      if (!dragging || event.pointerId !== down.pointerId) return;
      const at = pointOf(event);
      /** @type {Point} */
      const by = [at[0] - start[0], at[1] - start[1]];
      let box = spanned(start, at, draft.sample);
      if (before) box = corner ? resized(before, corner, by, draft.sample) : moved(before, by, draft.sample);
      shape ??= draft.add({ box });
      draft.place(shape, box);
    }
    function finish() {
      gesture.abort();
      if (shape && !before) drawn();
    }
    const { signal } = gesture;
    addEventListener('pointermove', drag, { signal });
    addEventListener('pointerup', finish, { signal });
    addEventListener('pointercancel', finish, { signal });
  });
}

/**
 * Arrow keys move the box, with Alt they resize it, and with Shift in steps of ten. Delete removes it.
 * @param {KeyboardEvent} event
 * @param {TemplateDraft} draft
 * @param {Shape} shape
 */
export function handleBoxKey(event, draft, shape) {
  const arrow = ARROWS[event.key];
  if (arrow) {
    const step = event.shiftKey ? 10 : 1;
    /** @type {Point} */
    const by = [arrow[0] * step, arrow[1] * step];
    const { box } = shape.keys;
    draft.place(shape, event.altKey ? resized(box, 'se', by, draft.sample) : moved(box, by, draft.sample));
  } else if (event.key === 'Delete' || event.key === 'Backspace') {
    draft.remove(shape);
  } else {
    return;
  }
  event.preventDefault();
}
