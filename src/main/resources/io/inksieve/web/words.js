// How numbers, labels and the reader's reasons are put to a person.

/** @type {Record<string, string>} */
const REASONS = {
  blank: 'It looks empty, but may hold faint writing.',
  required: 'It looks empty, but must be filled in.',
  'not a number': 'It seems to hold a letter, a scribble or a struck digit.',
  'not a character': 'It does not look like a digit.',
  'several characters': 'It seems to hold more than one character.',
  'too long': 'It is too long to be one number.',
  'pattern mismatch': 'It does not have the form that this field asks for.',
  'check failed': 'Its check digit does not fit.',
  'cells mismatch': 'The digits do not stand one to a cell.',
  'unsure of separator': 'The digits are clear, but a point, comma or dash is in doubt.',
  unsure: 'The reader is not sure enough of the handwriting.',
};

/** @param {string} reason */
export function explain(reason) {
  return REASONS[reason] ?? sentence(reason);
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

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
