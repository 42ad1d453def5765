package io.inksieve.form;

/** What is written in a field. */
public enum FieldType {
    /** Digits, perhaps with a sign or separators. */
    NUMBER,
    /** One character. */
    DIGIT,
    /** A box or bubble. Its label is 1 if it is ticked, crossed or filled, and 0 if it is empty. */
    TICK
}
