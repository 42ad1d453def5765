package io.inksieve.data.format;

import io.inksieve.system.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;

/** The characters of a CSV file, unpacked and decoded, with a bound on how many one row can make a parser hold. */
final class CsvText extends Reader {
    /** Room for a 256x256 image in NumPy's longest notation. */
    static final int MAX_ROW = 2_000_000;

    private static final int ENCODING_BYTES = 4;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final Reader decoded;
    private long total;
    private long rowStart;

    private CsvText(Reader decoded) {
        this.decoded = decoded;
    }

    static CsvText of(Path file) throws IOException {
        InputStream raw = Files.newInputStream(file);
        try {
            InputStream in = Gzip.unpacked(raw);
            in.mark(ENCODING_BYTES);
            byte[] head = in.readNBytes(ENCODING_BYTES);
            in.reset();
            return new CsvText(new InputStreamReader(in, TextFile.charset(head)));
        } catch (IOException fault) {
            raw.close();
            throw fault;
        }
    }

    void startRow() {
        rowStart = total;
    }

    /** Marks are dropped wherever they are, as files that were joined have them in the middle. */
    @Override
    public int read(char[] into, int offset, int wanted) throws IOException {
        int count = decoded.read(into, offset, wanted);
        int kept = 0;
        for (int i = offset; i < offset + count; i++) {
            if (into[i] == 0) {
                throw new IOException("not a text file, nor an IDX or NPZ file");
            } else if (into[i] != BYTE_ORDER_MARK && into[i] != DOS_END_OF_FILE) {
                into[offset + kept++] = into[i];
            }
        }
        total += Math.max(0, count);
        if (total > Limits.BYTES) {
            throw new IOException("it has over " + Limits.BYTES + " characters, which is the limit");
        } else if (total - rowStart > MAX_ROW) {
            throw new IOException("a row has over " + MAX_ROW + " characters, which is the limit; is a quote open?");
        }
        if (count > 0 && kept == 0) {
            // A reader must give something, and cells are trimmed.
            into[offset] = ' ';
            return 1;
        }
        return count < 0 ? count : kept;
    }

    @Override
    public void close() throws IOException {
        decoded.close();
    }
}
