// Who is reviewing. The name goes into the history of every change.

import { el, form, labelled } from './dom.js';

const KEY = 'inksieve.reviewer';

let name = '';
try {
  name = localStorage.getItem(KEY) ?? '';
} catch {
  // Storage may be switched off. The name then lasts as long as the tab.
}

/** The reviewer's name, or '' if it has not been given yet. */
export function reviewer() {
  return name;
}

/** An id under which the server leases fields. `crypto.randomUUID` is missing on plain HTTP to another host. */
export function newSession() {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Asks for the name, and remembers it.
 * @param {HTMLElement} root
 * @param {() => void} then
 */
export function askForName(root, then) {
  const input = el('input', { name: 'reviewer', value: name, required: true, pattern: '.*\\S.*', maxlength: 60 });
  function remember() {
    name = input.value.trim();
    try {
      localStorage.setItem(KEY, name);
    } catch {
      // As above.
    }
    then();
  }
  root.replaceChildren(
    form(
      { class: 'stack name-form' },
      remember,
      labelled('Your name', input, 'It is recorded with each answer, and this browser remembers it.'),
      el('button', { class: 'primary' }, 'Continue'),
    ),
  );
  input.focus();
  input.select();
}
