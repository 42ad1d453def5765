// Requests to the server. One that is answered with 401 waits for a login, and is then sent again.

/** The status of an `HttpError` when there was no answer at all. */
export const UNREACHABLE = 0;

/** A request that hangs counts as unanswered after this long. An upload may take any time. */
const PATIENCE_MS = 60_000;

export class HttpError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {unknown} error
 * @param {number[]} statuses
 */
export function hasStatus(error, ...statuses) {
  return error instanceof HttpError && statuses.includes(error.status);
}

/** @type {(() => Promise<void>) | undefined} */
let logIn;
/** @type {Promise<void> | undefined} */
let loggingIn;

/** @param {() => Promise<void>} handler settles once the user has logged in */
export function onUnauthorized(handler) {
  logIn = handler;
}

/**
 * Like `requestOnce`, but has the user log in where that is needed.
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {Blob | object} [body]
 * @param {RequestInit} [options]
 * @returns {Promise<T>}
 */
export async function request(method, path, body, options) {
  try {
    return await requestOnce(method, path, body, options);
  } catch (error) {
    if (!hasStatus(error, 401) || !logIn) throw error;
    loggingIn ??= logIn().finally(() => (loggingIn = undefined));
    await loggingIn;
    return requestOnce(method, path, body, options);
  }
}

/**
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {Blob | object} [body] a file is sent as it is, and anything else as JSON
 * @param {RequestInit} [options]
 * @returns {Promise<T>} the answer's JSON
 */
export async function requestOnce(method, path, body, options) {
  const file = body instanceof Blob;
  let response;
  let text;
  try {
    response = await fetch(path, {
      method,
      cache: 'no-store',
      signal: file ? null : AbortSignal.timeout(PATIENCE_MS),
      headers: body ? { 'Content-Type': file ? 'application/octet-stream' : 'application/json' } : {},
      body: file ? body : body ? JSON.stringify(body) : null,
      ...options,
    });
    text = await response.text();
  } catch {
    throw new HttpError(UNREACHABLE, 'the server does not answer');
  }
  const json = text && response.headers.get('Content-Type')?.includes('json') ? JSON.parse(text) : undefined;
  if (!response.ok) throw new HttpError(response.status, json?.error ?? `the server answered ${response.status}`);
  return json;
}
