// What holds for the template as a whole, and saving it.

/** @import {TemplateDraft} from './template-draft.js' */
import * as api from './api.js';
import { checkboxLabel, el, fill, form, labelled, notice, select } from './dom.js';
import { status } from './status.js';
import { messageOf, sentence } from './words.js';

/** @param {TemplateDraft} draft */
export function pageSettings(draft) {
  const checks = el(
    'textarea',
    { name: 'checks', rows: 3, spellcheck: 'false', autocapitalize: 'off' },
    draft.checks.join('\n'),
  );
  checks.addEventListener('input', () => {
    draft.checks = checks.value
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    draft.changed();
  });
  const align = select(
    { name: 'align' },
    { features: 'Its printed text and lines', frame: 'Its outer frame, for a plain grid' },
  );
  const decimal = select(
    { name: 'decimal' },
    { auto: 'Tell by its place', point: 'Point: 12.50', comma: 'Comma: 12,50' },
  );
  const blank = el('input', { type: 'checkbox', name: 'blank', checked: draft.blank });
  const marked = el('input', { type: 'checkbox', name: 'frame', checked: draft.frame !== undefined });
  const frame = checkboxLabel('Mark the frame by hand, if it is not the largest', marked);
  align.value = draft.align;
  decimal.value = draft.decimal;
  frame.hidden = draft.align !== 'frame';
  function read() {
    draft.align = align.value === 'frame' ? 'frame' : 'features';
    draft.decimal = decimal.value;
    draft.blank = blank.checked;
    frame.hidden = draft.align !== 'frame';
    if (draft.selected === draft.frame) draft.selected = undefined;
    draft.changed();
  }
  for (const input of [align, decimal, blank]) input.addEventListener('change', read);
  marked.addEventListener('change', () => draft.markFrame(marked.checked));

  return el(
    'section',
    { class: 'card stack' },
    el('h2', {}, 'The whole page'),
    labelled(
      'Checks',
      checks,
      'One on each line, such as total = first + second. One that fails sends its fields to a person.',
    ),
    labelled('Decimal mark in checks', decimal),
    labelled('Align each page by', align),
    frame,
    checkboxLabel('Nothing is written on this sample page', blank),
  );
}

/**
 * @param {TemplateDraft} draft
 * @param {AbortSignal} signal
 */
export function saveForm(draft, signal) {
  const name = el('input', {
    name: 'template',
    value: draft.name,
    required: true,
    autocomplete: 'off',
    autocapitalize: 'off',
  });
  const submit = el('button', { class: 'primary' }, 'Save template');
  const outcome = el('div', { role: 'status', id: 'saved' });
  let saving = false;

  async function save() {
    const { fingerprint, mistake, sample, template } = draft;
    saving = submit.disabled = true;
    try {
      if (mistake) throw new Error(mistake);
      const saved = await api.saveTemplate(sample, draft.name, template);
      draft.markSaved(fingerprint);
      fill(outcome, confirmation(saved));
      void status.refresh();
    } catch (error) {
      fill(outcome, notice('bad', `Not saved. ${sentence(messageOf(error))}`));
    }
    saving = submit.disabled = false;
    outcome.scrollIntoView({ block: 'nearest' });
  }

  name.addEventListener('input', () => {
    draft.name = name.value.trim();
    draft.changed();
  });
  draft.watch(() => {
    submit.disabled = saving || draft.fields.length === 0;
    if (draft.unsaved) fill(outcome);
  }, signal);
  return { form: form({ class: 'save' }, save, labelled('Template name', name), submit), outcome };
}

/** @param {{name: string, yaml: string, page: string}} saved */
function confirmation({ name, yaml, page }) {
  return notice(
    'good',
    el(
      'p',
      {},
      el('strong', {}, 'Saved.'),
      ' ',
      el('a', { href: '#documents' }, 'Documents that you add'),
      ' are now read with it.',
    ),
    el(
      'div',
      { class: 'row' },

      el('a', { class: 'button', href: yaml, download: `${name}.yaml` }, 'Download YAML'),
      el('a', { class: 'button', href: page, download: `${name}.png` }, 'Download page'),
    ),
    el('p', {}, 'With both files in one folder:'),
    el('code', {}, `inksieve read --form "${name}.yaml" scans/`),
  );
}
