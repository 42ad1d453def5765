package io.inksieve.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Unpacks streams within a limit, and tells of the damage that PDFBox's filters pass over. */
final class Streams {
    /** For a stream that is held whole: a page's drawing commands, a font, a compressed image. */
    static final int MAX_BYTES = 64 << 20;

    private static final Set<COSName> FLATE = Set.of(COSName.FLATE_DECODE, COSName.FLATE_DECODE_ABBREVIATION);
    private static final Set<COSName> FAX = Set.of(COSName.CCITTFAX_DECODE, COSName.CCITTFAX_DECODE_ABBREVIATION);

    private Streams() {}

    static List<COSName> filters(COSStream stream) {
        return new PDStream(stream).getFilters();
    }

    static boolean endsWith(COSStream stream, COSName filter) {
        List<COSName> filters = filters(stream);
        return !filters.isEmpty() && filters.get(filters.size() - 1).equals(filter);
    }

    /** Unpacks it for nothing but its faults and its length. */
    static long requireWhole(COSStream stream) throws IOException {
        return unpack(stream, OutputStream.nullOutputStream(), MAX_BYTES);
    }

    /** Writes what all filters make of the stream to {@code out}, and returns its length. */
    static long unpack(COSStream stream, OutputStream out, long limit) throws IOException {
        return unpack(stream, filters(stream).size(), out, limit);
    }

    /** What the last filter is given. */
    static byte[] encoded(COSStream stream) throws IOException {
        return bytes(stream, filters(stream).size() - 1);
    }

    /** The parameters of the last filter. */
    static COSDictionary parameters(COSStream stream) {
        return parameters(stream, filters(stream).size() - 1);
    }

    private static COSDictionary parameters(COSStream stream, int filter) {
        COSBase given = stream.getDictionaryObject(COSName.DP, COSName.DECODE_PARMS);
        if (given instanceof COSArray each && filter < each.size()) {
            given = each.getObject(filter);
        }
        return given instanceof COSDictionary entries ? entries : new COSDictionary();
    }

    private static byte[] bytes(COSStream stream, int filters) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        unpack(stream, filters, bytes, MAX_BYTES);
        return bytes.toByteArray();
    }

    private static long unpack(COSStream stream, int filters, OutputStream out, long limit) throws IOException {
        Limited limited = new Limited(out, limit);
        if (stream.getLength() == 0) {
            return 0;
        }
        try (InputStream in =
                filters <= 1 ? stream.createRawInputStream() : new ByteArrayInputStream(bytes(stream, filters - 1))) {
            if (filters == 0) {
                in.transferTo(limited);
            } else {
                apply(stream, filters - 1, in, limited);
            }
        }
        return limited.count;
    }

    private static void apply(COSStream stream, int index, InputStream in, OutputStream out) throws IOException {
        COSName filter = filters(stream).get(index);
        if (FLATE.contains(filter) && parameters(stream, index).getInt(COSName.PREDICTOR) <= 1) {
            // PDFBox's filter takes an error for the end of the data.
            try (InputStream inflated = new InflaterInputStream(in)) {
                inflated.transferTo(out);
            } catch (ZipException | EOFException damaged) {
                throw new IOException("compressed data is cut short or corrupt", damaged);
            }
        } else {
            InputStream data = FAX.contains(filter) ? FaxData.of(in.readAllBytes()) : in;
            FilterFactory.INSTANCE.getFilter(filter).decode(data, out, stream, index);
        }
    }

    private static final class Limited extends OutputStream {
        private final OutputStream out;
        private final long limit;
        private long count;

        Limited(OutputStream out, long limit) {
            this.out = out;
            this.limit = limit;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            count += length;
            if (count > limit) {
                throw new Refusal("a part of it unpacks to over " + limit + " bytes, which is the limit");
            }
            out.write(bytes, offset, length);
        }
    }
}
