package io.inksieve.pdf;

import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFParser;

/** PDFBox's parser, except that it drops no damaged page and hands out no stream that unpacks beyond the limit. */
final class CheckedParser extends PDFParser {
    CheckedParser(PdfInput input) throws IOException {
        super(input, "");
    }

    /** After a repair PDFBox removes the pages that it cannot find, which renumbers the others. */
    @Override
    protected void checkPages(COSDictionary root) throws IOException {
        if (root.getCOSDictionary(COSName.PAGES) == null) {
            throw new IOException("it has no list of pages");
        }
    }

    /** PDFBox unpacks fonts, colour profiles and tables of objects whole. Images have limits of their own. */
    @Override
    protected COSStream parseCOSStream(COSDictionary entries) throws IOException {
        COSStream stream = super.parseCOSStream(entries);
        long position = source.getPosition();
        try {
            if (!COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                Streams.requireWhole(stream);
            }
        } catch (IOException damagedOrStillEncrypted) {
            // Whether that matters shows when a page uses the stream.
        } finally {
            source.seek(position);
        }
        return stream;
    }
}
