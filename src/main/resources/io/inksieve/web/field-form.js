/** @import {Box, FieldType} from './types.js' */
/** @import {Shape, TemplateDraft} from './template-draft.js' */
/** @import {TemplatePreview} from './template-preview.js' */
import { fitted } from './boxes.js';
import { button, checkboxLabel, el, fill, fillOnChange, labelled, select } from './dom.js';
import { explain, labelOf, sureness, valueText } from './words.js';

const TYPES = { number: 'Number', digit: 'One digit', tick: 'Tick box' };
const CHECK_DIGITS = {
  '': 'None',
  luhn: 'Luhn (cards)',
  mod97: 'Modulo 97',
  ean: 'EAN, UPC, ISBN-13',
  verhoeff: 'Verhoeff',
};

/**
 * The keys of the selected box.
 * @param {TemplateDraft} draft
 * @param {TemplatePreview} preview
 * @param {AbortSignal} signal
 */
export function fieldForm(draft, preview, signal) {
  const root = el('section', { class: 'card stack', id: 'field-form', hidden: true });
  const reading = el('div', { class: 'faint', role: 'status' });
  const sides = ['Left', 'Top', 'Width', 'Height'].map((side) => ({
    side,
    input: el('input', { type: 'number', min: 0, name: side.toLowerCase() }),
  }));
  const position = el('div', { class: 'inputs four' }, ...sides.map(({ side, input }) => labelled(side, input)));
  /** @type {Shape | undefined} */
  let shown;

  position.addEventListener('change', () => {
    if (!shown) return;
    const typed = sides.map(({ input }) => input.valueAsNumber);
    if (typed.some(Number.isNaN)) draft.changed();
    else draft.place(shown, fitted(/** @type {Box} */ (typed), draft.sample));
  });

  draft.watch(() => {
    const shape = draft.selected;
    root.hidden = !shape;
    const changed = shape !== shown;
    shown = undefined;
    if (changed && shape && shape === draft.frame) {
      fill(
        root,
        el('h2', {}, 'Outer frame'),
        el('p', { class: 'faint' }, 'Drag its corners onto those of the printed frame.'),
        position,
      );
    } else if (changed && shape) {
      const actions = [
        button('Duplicate', () => draft.duplicate(shape)),
        button('Delete field', () => draft.remove(shape)),
      ];
      fill(
        root,
        el('h2', {}, 'Selected field'),
        ...keyInputs(draft, shape, position),
        reading,
        el('div', { class: 'row' }, ...actions),
      );
    }
    shown = shape;
    sides.forEach(({ input }, index) => (input.value = String(shape?.keys.box[index] ?? '')));
  }, signal);

  preview.watch(() => {
    const readings = shown ? preview.of(shown) : [];
    const type = shown?.keys.type;
    fillOnChange(reading, readings, () => {
      const [only] = readings;
      if (!only) return [];
      if (readings.length > 1) {
        const cells = el(
          'div',
          { class: 'cells' },
          ...readings.map(({ label, accepted }) => el('span', { class: !accepted && 'doubt' }, label || '·')),
        );
        cells.style.setProperty('--columns', String(shown?.keys.columns ?? 1));
        return [cells];
      }
      const verdict = only.accepted
        ? sureness(only.confidence ?? 0)
        : `for a person to check. ${explain(only.reason ?? 'unsure')}`;
      return ['Reads ', el('strong', {}, valueText(labelOf(only), type)), `, ${verdict}`];
    });
  }, signal);
  return root;
}

/**
 * @param {TemplateDraft} draft
 * @param {Shape} shape
 * @param {HTMLElement} position
 */
function keyInputs(draft, shape, position) {
  const { keys } = shape;
  const whole = { type: 'number', min: 1, inputmode: 'numeric' };
  const plain = { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
  const name = el('input', { ...plain, name: 'field', value: shape.name });
  const type = select({ name: 'type' }, TYPES);
  const cells = el('input', { ...whole, name: 'cells', value: keys.cells, placeholder: 'none' });
  const pattern = el('input', { ...plain, name: 'pattern', value: keys.pattern });
  const check = select({ name: 'check' }, CHECK_DIGITS);
  const oneOf = el('textarea', { ...plain, name: 'one-of', rows: 2 }, keys['one-of']?.join('\n'));
  const required = el('input', { type: 'checkbox', name: 'required', checked: keys.required });
  const rows = el('input', { ...whole, name: 'rows', value: keys.rows, placeholder: 1 });
  const columns = el('input', { ...whole, name: 'columns', value: keys.columns, placeholder: 1 });
  type.value = keys.type ?? 'number';
  check.value = keys.check ?? '';

  /** Inputs that do not apply to the type are disabled, and their keys left out. */
  function enable() {
    cells.disabled = check.disabled = type.value !== 'number';
    pattern.disabled = oneOf.disabled = type.value === 'tick';
  }
  /** @type {(input: {disabled: boolean, value: string}) => string} */
  const text = (input) => (input.disabled ? '' : input.value.trim());

  function read() {
    enable();
    const allowed = text(oneOf).split(/\s+/).filter(Boolean);
    const given = {
      type: type.value !== 'number' && /** @type {FieldType} */ (type.value),
      cells: Number(text(cells)),
      pattern: text(pattern),
      check: text(check),
      'one-of': allowed.length > 0 && allowed,
      required: required.checked,

      rows: Number(text(rows)),
      columns: Number(text(columns)),
    };
    shape.name = name.value.trim();
    shape.keys = { box: shape.keys.box, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value)) };
    draft.changed();
  }
  for (const input of [name, type, cells, pattern, check, oneOf, required, rows, columns]) {
    input.addEventListener('input', read);
    input.addEventListener('change', read);
  }
  enable();

  /** @type {(title: string, open: unknown, ...children: HTMLElement[]) => HTMLElement} */
  const group = (title, open, ...children) =>
    el('details', { open: Boolean(open) }, el('summary', {}, title), el('div', { class: 'stack' }, ...children));
  return [
    labelled('Name', name, 'Its column in the results. No spaces.'),
    el('div', { class: 'inputs' }, labelled('Type', type), labelled('Cells, one for each digit', cells)),
    group(
      'Rules',
      keys.pattern || keys.check || keys['one-of']?.length || keys.required,
      checkboxLabel('Must be filled in', required),
      labelled('Pattern', pattern, 'A regular expression, such as \\d{5} for five digits.'),
      labelled('Check digit', check),
      labelled('Allowed values', oneOf, 'One on each line, such as a class roster.'),
    ),
    group(
      'Table of like fields',
      (keys.rows ?? 1) * (keys.columns ?? 1) > 1,
      el('div', { class: 'inputs' }, labelled('Rows', rows), labelled('Columns', columns)),
    ),
    group('Position in pixels', false, position),
  ];
}
