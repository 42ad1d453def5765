package io.inksieve.data.format;

import io.inksieve.system.TextFile;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The characters of a CSV file or other table, unpacked and decoded, with a bound on how many one row can make a parser hold. */
final class CsvText extends Reader {
    /** Room for a 256x256 image in NumPy's longest notation. */
    static final int MAX_ROW = 2_000_000;

    private static final String BZIP2 = "BZh91AY&SY";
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
            InputStream in = withoutBzip2(Gzip.unpacked(raw));
            in.mark(ENCODING_BYTES);
            byte[] head = in.readNBytes(ENCODING_BYTES);
            in.reset();
            return new CsvText(new InputStreamReader(in, TextFile.charset(head)));
        } catch (IOException fault) {
            raw.close();
            throw fault;
        }
    }

    /** LIBSVM's data sets come compressed so. */
    private static InputStream withoutBzip2(InputStream in) throws IOException {
        in.mark(BZIP2.length());
        String head = new String(in.readNBytes(BZIP2.length()), StandardCharsets.ISO_8859_1);
        in.reset();
        return head.replaceFirst("[1-9]", "9").equals(BZIP2)
                ? new BufferedInputStream(new BZip2CompressorInputStream(in, true))
                : in;
    }

    /** The first lines of {@code file}; none if it is no text. */
    static List<String> firstLines(Path file, int count) {
        List<String> lines = new ArrayList<>();
        if (Files.isRegularFile(file)) {
            try (BufferedReader text = new BufferedReader(of(file))) {
                text.lines().limit(count).forEachOrdered(lines::add);
            } catch (IOException | UncheckedIOException fault) {
                // Whoever reads the file will say what is wrong with it.
                return lines;
            }
        }
        return lines;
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
                throw new IOException(
                        "not a text file, as it has a NUL byte, nor any other kind of data set that is read");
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
