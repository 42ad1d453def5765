// Builds elements. A string always becomes a text node, so no file name or typed text can be markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes] those that are false or undefined are left out
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children.
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/**
 * Replaces the children only if `data` has changed, so that polling neither moves the focus nor repeats an alert.
 * @param {Element} element
 * @param {unknown} data
 * @param {() => Child[]} build
 */
export function fillOnChange(element, data, build) {
  const key = JSON.stringify([data]);
  if (shown.get(element) === key) return;
  shown.set(element, key);
  fill(element, ...build());
}

/**
 * @param {Child | Child[]} content
 * @param {() => unknown} action
 * @param {Attributes} [attributes]
 */
export function button(content, action, attributes = {}) {
  const element = el('button', { type: 'button', ...attributes }, ...[content].flat());
  element.addEventListener('click', () => void action());
  return element;
}

/**
 * A form that calls `action` in place of being sent.
 * @param {Attributes} attributes
 * @param {() => unknown} action
 * @param {Child[]} children
 */
export function form(attributes, action, ...children) {
  const element = el('form', attributes, ...children);
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    void action();
  });
  return element;
}

/**
 * @param {string} text
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function labelled(text, control, hint) {
  return el('label', { class: 'labelled' }, el('span', {}, text), control, hint && el('small', {}, hint));
}

/**
 * @param {string} text
 * @param {HTMLInputElement} checkbox
 */
export function checkboxLabel(text, checkbox) {
  return el('label', { class: 'checkbox' }, checkbox, text);
}

/**
 * @param {Attributes} attributes
 * @param {Record<string, string>} options the text for each value
 */
export function select(attributes, options) {
  return el('select', attributes, ...Object.entries(options).map(([value, text]) => el('option', { value }, text)));
}

/**
 * @param {string[]} headings
 * @param {Child[][]} rows
 * @param {Attributes} [attributes]
 */
export function table(headings, rows, attributes = {}) {
  const head = el('tr', {}, ...headings.map((heading) => el('th', { scope: 'col' }, heading)));
  const body = rows.map((cells) => el('tr', {}, ...cells.map((cell) => el('td', {}, cell))));
  return el('table', attributes, el('thead', {}, head), el('tbody', {}, ...body));
}

/**
 * @param {'good' | 'warn' | 'bad' | 'info'} tone
 * @param {string} text
 */
export function badge(tone, text) {
  return el('span', { class: `badge ${tone}` }, text);
}

/**
 * @param {'good' | 'warn' | 'bad' | 'info'} tone
 * @param {Child[]} children
 */
export function notice(tone, ...children) {
  return el('div', { class: `notice ${tone}` }, ...children);
}

/**
 * What a screen shows in place of content: why there is none, and what to do next.
 * @param {string} title
 * @param {string} text
 * @param {Child[]} actions
 */
export function emptyState(title, text, ...actions) {
  return el('div', { class: 'empty' }, el('h2', {}, title), el('p', {}, text), el('div', { class: 'row' }, ...actions));
}
