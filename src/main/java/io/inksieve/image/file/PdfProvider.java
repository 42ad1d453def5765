package io.inksieve.image.file;

import java.nio.file.Path;

/** The service that opens PDF files. The runtime jar has none, since it would need a library. */
public interface PdfProvider {
    PageDecoder open(Path file);
}
