// How numbers, labels and the reader's reasons are put to a person.

/** @type {Record<string, string>} */
const REASONS = {
  blank: 'It looks empty, but a value is expected.',
  'not listed': 'It is not one of the allowed values.',
  'not aligned': 'The print around it does not match the template, so this may be the wrong place.',
  'blacked out': 'It is dark all over.',
  'unsure which way up': 'It is not clear which way up the page is.',
  'not a number': 'It seems to hold a letter, a scribble or a struck digit.',
  'not a character': 'It does not look like a digit.',
  'several characters': 'It seems to hold more than one character.',
  'too long': 'It is too long to be one number.',
  'pattern mismatch': 'It does not have the form that this field asks for.',
  'check failed': 'A check on it fails: a sum, a comparison or a check digit.',
  'cells mismatch': 'The digits do not stand one to a cell.',
  'unsure of separator': 'The digits are clear, but a point, comma or dash is in doubt.',
  unsure: 'The reader is not sure enough of the handwriting.',
};

/** @param {string} reason */
export function explain(reason) {
  const [, check] = /^check failed: (.*)/.exec(reason) ?? [];
  return check ? `It was part of a failed check: ${check}.` : (REASONS[reason] ?? sentence(reason));
}

/** @param {string} text */
export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? '' : '.');
}

/**
 * @param {number} amount
 * @param {string} noun in the singular
 */
export function count(amount, noun) {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** @param {number} share */
export function percent(share) {
  return share.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 2 });
}

/**
 * Rounds down, since a reading that is in doubt must not be called 100% sure.
 * @param {number} confidence
 */
export function sureness(confidence) {
  return `${Math.min(99.9, Math.floor(confidence * 1000) / 10)}% sure`;
}

/**
 * @param {string | null | undefined} label
 * @param {import('./types.js').FieldType} [type]
 */
export function valueText(label, type) {
  if (label === null || label === undefined) return 'no reading';
  if (type === 'tick') return label === '1' ? 'ticked' : 'not ticked';
  return label === '' ? 'empty' : label;
}

/**
 * A field that was rejected for being blank has no label, but is best called empty.
 * @param {import('./types.js').Reading} reading
 */
export function labelOf({ label, reason }) {
  return label ?? (reason === 'blank' ? '' : null);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
