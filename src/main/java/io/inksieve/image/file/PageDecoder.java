package io.inksieve.image.file;

import java.awt.image.BufferedImage;

/** The pages of one open file, as {@link ImageFile} promises them. Every failure is a {@code BadInputException}. */
public interface PageDecoder extends AutoCloseable {
    int pages();

    PageSize size(int number);

    BufferedImage page(int number);

    @Override
    void close();
}
