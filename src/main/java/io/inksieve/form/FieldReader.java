package io.inksieve.form;

import java.awt.image.BufferedImage;

/** Reads the cut-outs of one type of field. Thread-safe. */
interface FieldReader {
    Guess read(BufferedImage picture, FormField field);
}
