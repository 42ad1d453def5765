package io.inksieve.cli;

import java.nio.file.Path;

/**
 * Where an image is.
 *
 * @param unit {@code page} or {@code row} in a file of several images, and otherwise empty
 * @param number from 1, or 0 for a file or folder as a whole
 */
record ImageOrigin(Path file, String unit, int number) {
    static ImageOrigin of(Path file) {
        return new ImageOrigin(file, "", 1);
    }

    static ImageOrigin whole(Path file) {
 return new ImageOrigin(file, "", 0);
 }
}
