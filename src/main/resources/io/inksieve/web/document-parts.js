// What the list of documents and a document's own screen share.

/** @import {DocumentSummary} from './types.js' */
import * as api from './api.js';
import { confirmed, tell } from './dialog.js';
import { badge } from './dom.js';
import { hasStatus } from './http.js';
import { status } from './status.js';
import { messageOf, sentence } from './words.js';

/** @param {DocumentSummary} summary */
export function statusBadge(summary) {
  switch (summary.status) {
    case 'queued':
      return badge('info', summary.pagesRead > 0 ? `Read ${summary.pagesRead} of ${summary.pages}` : 'Reading…');
    case 'review':
      return badge('warn', `${summary.toReview} to review`);
    case 'done':
      return badge('good', 'Done');
    case 'failed':
      return badge('bad', 'Not read');
  }
}

/**
 * Asks, and deletes.
 * @param {DocumentSummary} summary
 * @returns {Promise<boolean>} whether the document is gone
 */
export async function deleteDocument({ id, name }) {
  const text = `“${name}” is removed for good, with its pages, values, corrections and history.`;
  if (!(await confirmed('Delete this document?', text, 'Delete'))) return false;
  try {
    await api.remove(id);
  } catch (error) {
    if (!hasStatus(error, 404)) {
      tell('It was not deleted', sentence(messageOf(error)));
      return false;
    }
  }
  void status.refresh();
  return true;
}
