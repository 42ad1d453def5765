/** @import {Box, FieldTemplate, Sample, Template} from './types.js' */
import { fitted, moved } from './boxes.js';
import { Observable } from './observable.js';

/**
 * A box on the sample page: a field, a table of them, or the outer frame.
 * @typedef {{name: string, keys: FieldTemplate}} Shape
 */

const FRAME = 'outer frame';

/** A template while it is being edited. Whoever changes it calls `changed`. */
export class TemplateDraft extends Observable {
  /** @type {Shape | undefined} */
  selected;
  /** @type {Shape[]} those deleted, the latest last */
  deleted = [];
  /** @type {Shape | undefined} */
  frame;
  #saved = '';

  /**
   * @param {string} name
   * @param {Sample} sample
   * @param {Template} template
   */
  constructor(name, sample, { align = 'features', blank = false, decimal = 'auto', frame, fields, checks = [] }) {
    super();
    this.name = name;
    this.sample = sample;
    this.align = align;
    this.blank = blank;
    this.decimal = decimal;
    this.checks = checks;
    /** @type {Shape[]} */
    this.fields = Object.entries(fields).map(([field, keys]) => ({ name: field, keys }));
    if (frame) this.frame = { name: FRAME, keys: { box: frame } };
  }

  /** Everything that is drawn on the page, from back to front. */
  get shapes() {
    return this.align === 'frame' && this.frame ? [this.frame, ...this.fields] : this.fields;
  }

  /** @returns {Template} */
  get template() {
    return {
      align: this.align,
      blank: this.blank,
      decimal: this.decimal,
      ...(this.align === 'frame' && this.frame && { frame: this.frame.keys.box }),
      fields: Object.fromEntries(this.fields.map(({ name, keys }) => [name, keys])),
      checks: this.checks,
    };
  }

  /** A mistake that the server could not see, since JSON has each name once. */
  get mistake() {
    const names = this.fields.map(({ name }) => name);
    if (names.includes('')) return 'a field has no name';
    const twice = names.find((name, index) => names.indexOf(name) !== index);
    return twice && `two fields are named ${twice}`;
  }

  /** Equal for drafts that would be saved alike. */
  get fingerprint() {
    return JSON.stringify([this.name, this.sample.id, this.template, this.fields.length]);
  }

  get unsaved() {
    return this.fingerprint !== this.#saved;
  }

  /** @param {string} fingerprint */
  markSaved(fingerprint) {
    this.#saved = fingerprint;
    this.changed();
  }

  /** @param {Shape | undefined} shape */
  select(shape) {
    this.selected = shape;
    this.changed();
  }

  /** @param {FieldTemplate} keys */
  add(keys) {
    let number = this.fields.length + 1;
    while (this.fields.some(({ name }) => name === `field${number}`)) number++;
    const shape = { name: `field${number}`, keys };
    this.fields.push(shape);
    this.select(shape);
    return shape;
  }

  /**
   * Adds a field like this one, just below it.
   * @param {Shape} shape
   */
  duplicate({ keys }) {
    this.add({ ...structuredClone(keys), box: moved(keys.box, [0, keys.box[3] * 1.2], this.sample) });
  }

  /** @param {Shape} shape */
  remove(shape) {
    if (shape === this.frame) return;
    this.fields = this.fields.filter((other) => other !== shape);
    this.deleted.push(shape);
    this.select(undefined);
  }

  restore() {
    const shape = this.deleted.pop();
    if (shape) this.fields.push(shape);
    this.select(shape);
  }

  /**
   * @param {Shape} shape
   * @param {Box} box
   */
  place(shape, box) {
    shape.keys.box = box;
    this.changed();
  }

  /** @param {boolean} marked if not, the reader takes the largest frame on the page */
  markFrame(marked) {
    const { width, height } = this.sample;
    const box = fitted([width / 10, height / 10, width * 0.8, height * 0.8], this.sample);
    this.frame = marked ? { name: FRAME, keys: { box } } : undefined;
    this.select(this.frame);
  }
}
