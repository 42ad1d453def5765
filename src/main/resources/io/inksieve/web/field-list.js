/** @import {Shape, TemplateDraft} from './template-draft.js' */
/** @import {TemplatePreview} from './template-preview.js' */
import { badge, button, el, fillOnChange } from './dom.js';
import { explain, labelOf, valueText } from './words.js';

/**
 * The draft's fields, each with what it reads on the sample page.
 * @param {TemplateDraft} draft
 * @param {TemplatePreview} preview
 * @param {AbortSignal} signal
 */
export function fieldList(draft, preview, signal) {
  const list = el('ul', { class: 'field-list' });

  const restore = el('div');

  /** @param {Shape} shape */
  function row(shape) {
    const readings = preview.of(shape);
    const doubt = readings.find((reading) => !reading.accepted);
    const reading =
      readings.length > 0 && badge(doubt ? 'warn' : 'good', readingText(shape, preview) + (doubt ? ' ?' : ''));
    const title = doubt?.reason && explain(doubt.reason);
    return el(
      'li',
      {},
      button([el('span', {}, shape.name), reading], () => draft.select(shape), { title }),
    );
  }

  preview.watch(() => {
    const { fields, selected, deleted } = draft;
    list.setAttribute('aria-busy', String(preview.outdated));
    fillOnChange(list, [fields.map(({ name }) => name), preview.readings], () =>
      fields.length > 0
        ? fields.map(row)
        : [el('li', { class: 'faint' }, 'None yet. Draw a box around each place where people write.')],
    );
    list
      .querySelectorAll('button')
      .forEach((item, index) => item.setAttribute('aria-pressed', String(fields[index] === selected)));

    const last = deleted.at(-1);
    fillOnChange(restore, last?.name, () => [
      last && button(`Bring back ${last.name}`, () => draft.restore(), { class: 'quiet' }),
    ]);
  }, signal);
  return el('section', { class: 'card stack' }, el('h2', {}, 'Fields, as read on this page'), list, restore);
}

/**
 * @param {Shape} shape
 * @param {TemplatePreview} preview
 */
export function readingText(shape, preview) {
  const readings = preview.of(shape);
  const [only] = readings;
  if (only && readings.length === 1) return valueText(labelOf(only), shape.keys.type);
  return `${readings.filter((reading) => reading.accepted).length} of ${readings.length} cells read`;
}
