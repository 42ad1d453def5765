package io.inksieve.pdf;

import io.inksieve.image.file.PageDecoder;
import io.inksieve.image.file.PdfProvider;
import java.nio.file.Path;

/** What {@code ImageFile} finds on the class path to open a PDF with. */
public final class PdfBoxProvider implements PdfProvider {
    @Override
    public PageDecoder open(Path file) {
        return PdfFile.open(file);
    }
}
