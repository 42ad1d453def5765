/** @import {DocumentDetail, Reading} from './types.js' */
import * as api from './api.js';
import { correct } from './correction.js';
import { deleteDocument, statusBadge } from './document-parts.js';
import { historyTable, readingsTable } from './document-tables.js';
import { button, el, emptyState, fill, fillOnChange, notice } from './dom.js';
import { hasStatus } from './http.js';
import { loadOnPoll, status } from './status.js';
import { count, messageOf, sentence } from './words.js';

/**
 * One document, a page at a time, with its values and their history.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @param {string} id
 */
export function documentScreen(root, signal, id) {
  /** @type {DocumentDetail | undefined} */
  let detail;
  let page = 1;
  /** The server's counts at the last load. A long document is fetched again only when they change. */
  let loadedAt = '';

  const heading = el('div', { class: 'heading' });
  const problem = el('div', { role: 'alert' });
  const picture = el('div', { class: 'card page-picture' });
  const values = el('section', { class: 'card flush', id: 'values' });
  const history = el('section', { class: 'card flush', id: 'history' });
  const number = el('input', { type: 'number', min: 1, value: 1, 'aria-label': 'Page' });
  const total = el('span');
  const previous = button('Previous', () => turnTo(page - 1));
  const next = button('Next', () => turnTo(page + 1));
  const doubtful = button('Next page that needs a person', () => turnTo(nextDoubtful() ?? page));
  const pager = el('div', { class: 'row pager', hidden: true }, previous, number, total, next, doubtful);
  number.addEventListener('change', () => turnTo(Math.round(number.valueAsNumber) || 1));
  const back = el('a', { href: '#documents', class: 'back' }, '← All documents');
  fill(
    root,
    back,
    heading,
    problem,
    pager,
    el('div', { class: 'halves' }, el('div', { class: 'stack' }, values, history), picture),
  );

  function nextDoubtful() {
    const pages = (detail?.fields ?? []).filter(needsPerson).map(pageOf);
    return pages.find((other) => other > page) ?? pages.find((other) => other < page);
  }

  /** @param {number} wanted */
  function turnTo(wanted) {
    page = Math.max(1, Math.min(wanted, detail?.pages ?? 1));
    number.valueAsNumber = page;
    if (detail) render(detail);
  }

  /** @param {Reading} reading */
  async function edit(reading) {
    if (await correct(id, page, reading, signal)) {
      loadedAt = '';
      await reload();
      void status.refresh();
      const buttons = [...values.querySelectorAll('button')];
      buttons.find((candidate) => candidate.dataset.field === reading.field)?.focus();
    }
  }

  /** @param {DocumentDetail} shown */
  function render(shown) {
    const { fields, ...summary } = shown;
    const remove = async () => (await deleteDocument(summary)) && (location.hash = '#documents');
    fillOnChange(heading, summary, () => [
      el(
        'div',
        {},
        el('h1', {}, summary.name),
        el('p', { class: 'faint' }, `${count(summary.pages, 'page')} `, statusBadge(summary)),
      ),
      button('Delete', remove),
    ]);
    fillOnChange(problem, summary.error, () => [summary.error && notice('bad', sentence(summary.error))]);
    pager.hidden = summary.pages < 2;
    total.textContent = `of ${summary.pages}`;
    previous.disabled = page === 1;
    next.disabled = page >= summary.pages;
    doubtful.hidden = nextDoubtful() === undefined;

    const readings = fields.filter((reading) => pageOf(reading) === page);
    const error = readings.find((reading) => reading.error)?.error;
    fillOnChange(values, [page, readings, summary.status], () => {
      if (error) return [emptyState('This page was not read', sentence(error))];
      if (readings.length > 0) return [readingsTable(readings, edit)];
      return [summary.status === 'queued' && emptyState('Not read yet', 'Its values appear here in a moment.')];
    });
    fillOnChange(picture, [page, readings.length > 0], () => [readings.length > 0 && pageLink(id, page)]);
  }

  async function load() {
    const counts = JSON.stringify([status.state?.toReview, status.state?.queued, status.quality?.audited]);
    if (counts === loadedAt && detail?.status !== 'queued') return;
    loadedAt = counts;
    detail = await api.document(id);
    render(detail);
    const changes = await api.history(id);
    fillOnChange(history, changes, () => (changes.length ? [el('h2', {}, 'History'), historyTable(changes)] : []));
  }

  /** @param {unknown} error */
  function fail(error) {
    if (hasStatus(error, 404)) {
      detail = undefined;
      fill(root, back, emptyState('No such document', 'It may have been deleted.'));
    } else {
      loadedAt = '';
      fillOnChange(problem, messageOf(error), () => [notice('bad', sentence(messageOf(error)))]);
    }
  }

  const reload = loadOnPoll(load, fail, signal);
}

/** @param {Reading} reading */
function pageOf(reading) {
  return reading.page ?? 1;
}

/** @param {Reading} reading */
function needsPerson(reading) {
  return !reading.accepted && !reading.reviewed;
}

/**
 * @param {string} id
 * @param {number} page
 */
function pageLink(id, page) {
  const source = api.pagePicture(id, page);
  const image = el('img', { src: source, alt: `Page ${page}` });
  const link = el('a', { href: source, target: '_blank', title: 'Open at full size' }, image);
  // A page that could not be decoded has no picture.
  image.addEventListener('error', () => link.remove());
  return link;
}
