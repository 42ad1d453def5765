// The shapes of the server's JSON.

/** @typedef {'number' | 'digit' | 'tick'} FieldType */

/** @typedef {[left: number, top: number, width: number, height: number]} Box */

/**
 * @typedef {object} State
 * @property {'form' | 'number' | 'character'} mode
 * @property {string | null} template
 * @property {string[]} fields
 * @property {number} queued
 * @property {number} toReview
 * @property {{bytes: number, pages: number}} limits
 */

/**
 * @typedef {object} Quality
 * @property {number} accepted
 * @property {number} audited
 * @property {number} errors
 * @property {number | null} rate
 * @property {number} low
 * @property {number} high
 * @property {number | null} promised
 * @property {number} expected
 * @property {boolean} broken
 */

/**
 * @typedef {object} DocumentSummary
 * @property {string} id
 * @property {string} name
 * @property {'queued' | 'review' | 'done' | 'failed'} status
 * @property {number} pages
 * @property {number} pagesRead
 * @property {number} toReview
 * @property {string} [error]
 */

/**
 * A field's value, or the error of a whole page.
 * @typedef {object} Reading
 * @property {number} [page]
 * @property {string} [field]
 * @property {string | null} [label]
 * @property {boolean} [accepted]
 * @property {number} [confidence]
 * @property {string} [reason]
 * @property {boolean} [reviewed]
 * @property {string | null} [read] the model's label, where a person has settled the field
 * @property {boolean} [unreadable]
 * @property {string} [error]
 */

/** @typedef {DocumentSummary & {fields: Reading[]}} DocumentDetail */

/**
 * @typedef {object} Change
 * @property {string} time
 * @property {string} reviewer
 * @property {number} page
 * @property {string} field
 * @property {string} action
 * @property {string | null} before
 * @property {string | null} after
 */

/**
 * A field that is leased to this tab. An audit item tells nothing of what the model read.
 * @typedef {object} Item
 * @property {string} id
 * @property {number} version
 * @property {string} document
 * @property {string} name the document's
 * @property {number} page
 * @property {string} field
 * @property {FieldType} type
 * @property {boolean} audit
 * @property {string | null} [guess]
 * @property {number | null} [confidence]
 * @property {string | null} [reason]
 * @property {string[]} [runnersUp]
 * @property {string[]} [oneOf]
 * @property {{text: string, values: Record<string, string | null>}[]} [checks]
 * @property {number[]} outline x and y of four corners, as shares of the page
 * @property {string} picture
 * @property {string} pagePicture
 */

/** @typedef {{label: string, unreadable: boolean, force: boolean}} Answer */

/**
 * A field of a template, with the keys of its YAML.
 * @typedef {{box: Box, type?: FieldType, cells?: number, pattern?: string, check?: string, 'one-of'?: string[],
 *   required?: boolean,  rows?: number, columns?: number}} FieldTemplate
 */

/**
 * @typedef {object} Template
 * @property {'features' | 'frame'} [align]
 * @property {boolean} [blank]
 * @property {string} [decimal]
 * @property {Box | null} [frame]
 * @property {Record<string, FieldTemplate>} fields
 * @property {string[]} [checks]
 */

/**
 * @typedef {object} Sample
 * @property {string} id
 * @property {number} width
 * @property {number} height
 * @property {string} picture
 * @property {Record<string, FieldTemplate>} [fields] a PDF's own
 */

export {};
