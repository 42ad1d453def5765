// The server's routes, with their types.

/** @import * as T from './types.js' */
import { request, requestOnce } from './http.js';

/** @typedef {{reviewer: string, session: string}} Who */

const part = encodeURIComponent;

/** @type {(token: string) => Promise<void>} */
export const logIn = (token) => requestOnce('POST', '/ui/login', { token });

/** @type {() => Promise<T.State>} */
export const state = () => request('GET', '/ui/state');

/** @type {() => Promise<{status: string}>} */
export const health = () => request('GET', '/health');

/** @type {() => Promise<T.Quality>} */
export const quality = () => request('GET', '/api/quality');

/** @type {(limit: number, before?: string) => Promise<T.DocumentSummary[]>} */
export const documents = (limit, before) =>
  request('GET', `/api/documents?limit=${limit}${before ? `&before=${part(before)}` : ''}`);

/** @type {(id: string) => Promise<T.DocumentDetail>} */
export const document = (id) => request('GET', `/api/documents/${part(id)}`);

/** @type {(file: File) => Promise<{id: string, duplicate?: boolean}>} */
export const upload = (file) => request('POST', `/api/documents?name=${part(file.name)}`, file);

/** @type {(id: string) => Promise<void>} */
export const remove = (id) => request('DELETE', `/api/documents/${part(id)}`);

/** @type {(id: string) => Promise<T.Change[]>} */
export const history = (id) => request('GET', `/ui/documents/${part(id)}/history`);

/** @type {(id: string, page: number) => string} */
export const pagePicture = (id, page) => `/ui/documents/${part(id)}/pages/${page}.jpg`;

/** @type {(who: Who, count: number) => Promise<{items: T.Item[], left: number}>} */
export const claim = (who, count) => request('POST', '/ui/review/claim', { ...who, count });

/** @type {(session: string) => Promise<void>} */
export const release = (session) => requestOnce('POST', '/ui/review/release', { session }, { keepalive: true });

/** @type {(who: Who, item: T.Item, answer: T.Answer) => Promise<{version: number}>} */
export const answer = (who, item, answer) =>
  request('POST', `/ui/review/${part(item.id)}`, { ...who, version: item.version, ...answer });

/** @type {(who: Who) => Promise<T.Item>} */
export const undo = (who) => request('POST', '/ui/review/undo', who);

/** @type {(who: Who, document: string, page: number, field: string) => Promise<T.Item>} */
export const reopen = (who, document, page, field) =>
  request('POST', '/ui/review/reopen', { ...who, document, page, field });

/** @type {(file: File) => Promise<T.Sample>} */
export const addSample = (file) => request('POST', '/ui/samples', file);

/** @type {() => Promise<{name: string, sample: T.Sample, template: T.Template}>} */
export const template = () => request('GET', '/ui/template');

/** @type {(sample: T.Sample, template: T.Template) => Promise<{fields: T.Reading[]}>} */
export const preview = (sample, template) => request('POST', `/ui/samples/${part(sample.id)}/preview`, { template });

/** @type {(sample: T.Sample, name: string, template: T.Template) => Promise<{name: string, yaml: string, page: string}>} */
export const saveTemplate = (sample, name, template) =>
  request('POST', `/ui/samples/${part(sample.id)}/template`, { name, template });
