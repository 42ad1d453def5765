// Starts the page, and shows the screen that the address's fragment names.

import { showBanners } from './banners.js';
import { documentScreen } from './document-screen.js';
import { documentsScreen } from './documents-screen.js';
import { el, fill } from './dom.js';
import { onUnauthorized } from './http.js';
import { askForToken } from './login.js';
import { qualityScreen } from './quality-screen.js';
import { queue } from './review-queue.js';
import { reviewScreen } from './review-screen.js';
import { status } from './status.js';
import { templateScreen } from './template-screen.js';

/**
 * Fills `root`. The signal is aborted when the user leaves the screen.
 * @typedef {(root: HTMLElement, signal: AbortSignal, id: string) => void} Screen
 */

/** @type {Map<string, Screen>} */
const SCREENS = new Map([
  ['documents', (root, signal, id) => (id ? documentScreen(root, signal, id) : documentsScreen(root, signal))],
  ['review', reviewScreen],
  ['template', templateScreen],
  ['quality', qualityScreen],
]);

/** @param {string} id */
function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no #${id}`);
  return element;
}

let visit = new AbortController();

function route() {
  const [asked = '', id = ''] = location.hash.slice(1).split('/');
  const name = SCREENS.has(asked) ? asked : 'documents';
  visit.abort();
  visit = new AbortController();
  for (const link of document.querySelectorAll('nav a')) {
    link.setAttribute('aria-current', link.getAttribute('href') === `#${name}` ? 'page' : 'false');
  }
  document.title = `${name.charAt(0).toUpperCase()}${name.slice(1)} · inksieve`;
  const root = el('div', { class: `screen ${name}` });
  fill(byId('screen'), root);
  byId('screen').focus({ preventScroll: true });
  scrollTo(0, 0);
  SCREENS.get(name)?.(root, visit.signal, id);
  void status.refresh();
}

function showCount() {
  const toReview = queue.left ?? status.state?.toReview ?? 0;
  byId('to-review').hidden = toReview === 0;
  byId('to-review').textContent = toReview > 999 ? '999+' : String(toReview);
}

onUnauthorized(askForToken);
showBanners(byId('banners'));
status.watch(showCount);
queue.watch(showCount);
addEventListener('hashchange', route);
document.addEventListener('visibilitychange', () => document.hidden || void status.refresh());
// A file dropped where no screen takes it would otherwise replace the page.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());
route();
