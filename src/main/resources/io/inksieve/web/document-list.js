/** @import {DocumentSummary} from './types.js' */
import * as api from './api.js';
import { deleteDocument, statusBadge } from './document-parts.js';
import { button, el, emptyState, fill, fillOnChange } from './dom.js';
import { loadOnPoll } from './status.js';
import { count, messageOf, sentence } from './words.js';

const PAGE_SIZE = 50;

/**
 * The documents, newest first, kept up to date while they are read.
 * @param {AbortSignal} signal
 */
export function documentList(signal) {
  /** @type {string[]} the last id of each newer page of the list */
  const cursors = [];
  /** @type {DocumentSummary[]} */
  let shown = [];
  /** @type {Map<string, HTMLElement>} */
  let rows = new Map();

  const list = el('ul', { class: 'document-list', 'aria-label': 'Documents' });
  const problem = el('p', { class: 'problem', role: 'alert' });
  const empty = emptyState(
    'No documents yet',
    'Add a filled page above. What the reader is unsure of then waits under Review.',
  );
  const newer = button('Newer', () => turn(() => cursors.pop()));
  const older = button('Older', () => turn(() => cursors.push(shown.at(-1)?.id ?? '')));
  const pager = el('div', { class: 'row end' }, newer, older);
  empty.hidden = pager.hidden = true;

  /** @param {() => unknown} move */
  function turn(move) {
    newer.disabled = older.disabled = true;
    move();
    return reload();
  }

  async function load() {
    const documents = await api.documents(PAGE_SIZE + 1, cursors.at(-1));
    shown = documents.slice(0, PAGE_SIZE);
    if (shown.length === 0 && cursors.pop()) return load();
    rows = new Map(shown.map(({ id }) => [id, rows.get(id) ?? el('li')]));
    for (const summary of shown) {
      const row = rows.get(summary.id);
      if (row) fillOnChange(row, summary, () => cells(summary));
    }
    fillOnChange(list, [...rows.keys()], () => [...rows.values()]);
    empty.hidden = shown.length > 0;
    newer.disabled = cursors.length === 0;
    older.disabled = documents.length <= PAGE_SIZE;
    pager.hidden = newer.disabled && older.disabled;
    fill(problem);
  }

  const reload = loadOnPoll(load, (error) => fill(problem, sentence(messageOf(error))), signal);
  return el('section', { class: 'card flush' }, problem, list, empty, pager);
}

/** @param {DocumentSummary} summary */
function cells(summary) {
  const { id, name, pages, pagesRead, error } = summary;
  return [
    el(
      'div',
      {},
      el('a', { href: `#documents/${id}` }, name),
      el('small', {}, error ? sentence(error.replace(`${name}: `, '')) : count(pages, 'page')),
      summary.status === 'queued' &&
        pages > 1 &&
        el('progress', { value: pagesRead, max: pages, 'aria-label': 'Pages read' }),
    ),
    statusBadge(summary),
    button('Delete', () => deleteDocument(summary), { class: 'quiet', 'aria-label': `Delete ${name}` }),
  ];
}
