import * as api from './api.js';
import { openDialog } from './dialog.js';
import { el, form, labelled } from './dom.js';
import { hasStatus } from './http.js';
import { messageOf, sentence } from './words.js';

/**
 * Asks for the server's token until it is given.
 * @returns {Promise<void>}
 */
export function askForToken() {
  const token = el('input', { type: 'password', name: 'token', autocomplete: 'current-password', required: true });
  const problem = el('p', { class: 'problem', role: 'alert' });
  async function logIn() {
    try {
      await api.logIn(token.value.trim());
      dialog.close('in');
    } catch (error) {
      problem.textContent = hasStatus(error, 401) ? 'That is not the token.' : sentence(messageOf(error));
      token.select();
    }
  }
  const dialog = openDialog(
    'Log in',
    form(
      { class: 'stack' },
      logIn,
      labelled('Access token', token, 'Whoever started this server has it.'),
      problem,
      el('button', { class: 'primary' }, 'Log in'),
    ),
  );
  dialog.addEventListener('cancel', (event) => event.preventDefault());
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'in' ? undefined : askForToken()));
  });
}
