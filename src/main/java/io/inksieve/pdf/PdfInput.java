package io.inksieve.pdf;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadView;

/** A PDF from its header on, which its offsets count from. PDFBox's own input cannot open a file in an archive. */
final class PdfInput implements RandomAccessRead {
    private static final int HEAD_BYTES = 2048;
    private static final int TAIL_BYTES = 1 << 16;
    private static final Pattern OBJECT = Pattern.compile("\\d\\s\\d{1,5}\\sobj");

    private final ImageInputStream in;
    private final long start;
    private final long length;
    private long bytesRead;
    private boolean closed;

    /** Takes over {@code in}, which stands at its start. */
    PdfInput(ImageInputStream in) throws IOException {
        this.in = in;
        start = Math.max(0, text(HEAD_BYTES).indexOf("%PDF-"));
        length = in.length() - start;
        in.seek(start);
    }

    /** PDFBox would read what is left of a file that is cut short, and say nothing of the pages or entries lost. */
    void requireEnd() throws IOException {
        seek(Math.max(0, length - TAIL_BYTES));
        String tail = text(TAIL_BYTES);
        int end = Math.max(tail.lastIndexOf("startxref"), tail.lastIndexOf("%%EOF"));
        if (end < 0 || OBJECT.matcher(tail).find(end)) {
            throw new EOFException();
        }
        seek(0);
    }

    /** In blocks, as the content of streams is read. */
    long bytesRead() {
        return bytesRead;
    }

    @Override
    public int read() throws IOException {
        return in.read();
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        int count = in.read(into, offset, wanted);
        bytesRead += Math.max(0, count);
        return count;
    }

    @Override
    public long getPosition() throws IOException {
        return in.getStreamPosition() - start;
    }

    @Override
    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("an offset is negative");
        }
        in.seek(start + Math.min(position, length));
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public boolean isEOF() throws IOException {
        return getPosition() >= length;
    }

    @Override
    public RandomAccessReadView createView(long from, long count) {
        return new RandomAccessReadView(this, from, count);
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            in.close();
        }
    }

    private String text(int most) throws IOException {
        byte[] bytes = new byte[(int) Math.min(most, in.length() - in.getStreamPosition())];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
