package io.inksieve.pdf;

import io.inksieve.system.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;

/** Keeps PDFBox off standard error and out of the user's folders. It has only process-wide settings for that. */
final class PdfBoxSetup {
    private static final String FONT_CACHE = "pdfbox.fontcache";
    /** The JBIG2 decoder does not log through SLF4J. A logger forgets its level unless it is held. */
    private static final Logger JBIG2_LOG = Logger.getLogger("org.apache.pdfbox.jbig2");

    private PdfBoxSetup() {}

    static synchronized void apply() {
        JBIG2_LOG.setLevel(Level.OFF);
        // Otherwise each JBIG2 image is copied to a temporary file. PDFBox does the same at its first JPEG.
        ImageIO.setUseCache(false);
        if (System.getProperty(FONT_CACHE) == null) {
            System.setProperty(FONT_CACHE, fontCache());
        }
    }

    /** PDFBox lists the system's fonts in a file, at the top of the home folder unless it can write to this one. */
    private static String fontCache() {
        String temporary = System.getProperty("java.io.tmpdir");
        try {
            Path folder = Files.createDirectories(Environment.current().cache());
            return Files.isWritable(folder) ? folder.toString() : temporary;
        } catch (IOException readOnly) {
            return temporary;
        }
    }
}
