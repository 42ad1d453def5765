package io.inksieve.data.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks a stream if its content is gzipped, whatever it is called: browsers unpack files and keep the name. */
public final class Gzip {
    private static final int BUFFER = 1 << 16;
    /** A server may compress a {@code .gz} file once more. */
    private static final int MOST_LAYERS = 2;

    private Gzip() {}

    public static InputStream unpacked(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw, BUFFER);
        for (int layer = 0; layer < MOST_LAYERS && startsPacked(in); layer++) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
        }
        return in;
    }

    private static boolean startsPacked(InputStream in) throws IOException {
        in.mark(2);
        int magic = in.read() | in.read() << 8;
        in.reset();
        return magic == GZIPInputStream.GZIP_MAGIC;
    }
}
