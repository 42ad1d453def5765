import * as api from './api.js';
import { boxEditor } from './box-editor.js';
import { confirmed, warnOnUnload } from './dialog.js';
import { button, el, fill, fillOnChange, notice } from './dom.js';
import { fieldForm } from './field-form.js';
import { fieldList } from './field-list.js';
import { filePicker } from './file-picker.js';
import { hasStatus } from './http.js';
import { loadOnPoll, status } from './status.js';
import { TemplateDraft } from './template-draft.js';
import { TemplatePreview } from './template-preview.js';
import { pageSettings, saveForm } from './template-settings.js';
import { messageOf, sentence } from './words.js';

/** @type {TemplateDraft | undefined} It outlives the screen, so that a look at another one loses no work. */
let draft;
const workAtStake = () => draft !== undefined && draft.unsaved && draft.fields.length > 0;
warnOnUnload(workAtStake);

/**
 * Edits the template in use, or makes a new one from a sample page.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function templateScreen(root, signal) {
  let step = new AbortController();
  signal.addEventListener('abort', () => step.abort());
  /** @param {(signal: AbortSignal) => Node[]} build */
  function show(build) {
    if (signal.aborted) return;
    step.abort();
    step = new AbortController();
    fill(root, ...build(step.signal));
  }

  /** @param {TemplateDraft} chosen */
  function edit(chosen) {
    draft = chosen;
    show((stepSignal) => editor(chosen, startOver, stepSignal));
  }

  async function startOver() {
    const text = 'The changes to this template have not been saved.';
    if (workAtStake() && !(await confirmed('Start a new template?', text, 'Discard them'))) return;
    draft = undefined;
    show((stepSignal) => samplePicker(edit, stepSignal));
  }

  async function load() {
    if (!status.state) return;
    if (status.state.template === null) return startOver();
    const { name, sample, template } = await api.template();
    const loaded = new TemplateDraft(name, sample, template);
    loaded.markSaved(loaded.fingerprint);
    edit(loaded);
  }

  /** @param {unknown} error */
  function fail(error) {
    // A template that has no page cannot be drawn on.
    if (hasStatus(error, 404)) void startOver();
    else fill(root, notice('bad', sentence(messageOf(error))));
  }

  if (draft && workAtStake()) edit(draft);
  else loadOnPoll(load, fail, step.signal);
}

/**
 * @param {(draft: TemplateDraft) => void} edit
 * @param {AbortSignal} signal
 */
function samplePicker(edit, signal) {
  const outcome = el('div', { role: 'status' });
  /** @param {File[]} files */
  async function take([file]) {
    if (!file) return;
    fill(outcome, notice('info', `Opening ${file.name}…`));
    try {
      const sample = await api.addSample(file);
      const name = file.name
        .replace(/\.[^.]*$/, '')
        .replace(/[^A-Za-z0-9]+/g, '-')
        .replace(/^-|-$/g, '')
        .slice(0, 40);
      edit(new TemplateDraft(name || 'form', sample, { fields: sample.fields ?? {} }));
    } catch (error) {
      fill(outcome, notice('bad', el('strong', {}, file.name), ` could not be opened. ${sentence(messageOf(error))}`));
    }
  }
  const text =
    'A straight scan or a PDF of your form, blank or filled in. A PDF’s own form fields become boxes at once.';
  return [
    heading('A template says where the fields of a form are. Choose a page, draw a box on each field, and save.'),
    el(
      'div',
      { class: 'stack' },
      filePicker({ title: 'Choose a sample page', text, multiple: false }, take, signal),
      outcome,
    ),
  ];
}

/**
 * @param {TemplateDraft} edited
 * @param {() => unknown} startOver
 * @param {AbortSignal} signal
 */
function editor(edited, startOver, signal) {
  const preview = new TemplatePreview(edited, signal);
  const selection = fieldForm(edited, preview, signal);
  const { form, outcome } = saveForm(edited, signal);
  function offerName() {
    // On a phone this would scroll the page away, and open the keypad over it.
    if (matchMedia('(pointer: coarse)').matches) return;
    selection.querySelector('input')?.focus({ preventScroll: true });
    selection.querySelector('input')?.select();
  }
  const problem = el('div', { class: 'mistake', role: 'alert' });
  preview.watch(
    () => fillOnChange(problem, preview.problem, () => [preview.problem && notice('bad', sentence(preview.problem))]),
    signal,
  );
  form.append(button('New template', startOver));
  return [
    heading('Draw a box around each field. Drag a box to move it, and its corners to resize it.', form),
    el(
      'div',
      { class: 'columns' },
      boxEditor(edited, preview, offerName, signal),
      el(
        'div',
        { class: 'stack' },
        outcome,
        fieldList(edited, preview, signal),
        selection,
        pageSettings(edited),
        problem,
      ),
    ),
  ];
}

/**
 * @param {string} text
 * @param {Node} [actions]
 */
function heading(text, actions) {
  return el(
    'div',
    { class: 'heading' },
    el('div', {}, el('h1', {}, 'Template'), el('p', { class: 'faint' }, text)),
    actions,
  );
}
