package io.inksieve.pdf;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Pattern;

/** CCITT data that fails when it runs out. PDFBox's decoder would make the missing rows white. */
final class FaxData extends ByteArrayInputStream {
    /** Two end-of-line codes in a row close the data, after which the rows that are left are white by right. */
    private static final Pattern END_OF_BLOCK = Pattern.compile("0{11}11?0{11,}11?0*$");

    private static final int TAIL_BYTES = 16;

    private FaxData(byte[] data) {
        super(data);
    }

    static InputStream of(byte[] data) {
        byte[] tail = Arrays.copyOfRange(data, Math.max(0, data.length - TAIL_BYTES), data.length);
        String bits = new BigInteger(1, tail).setBit(tail.length * Byte.SIZE).toString(2);
        return END_OF_BLOCK.matcher(bits).find() ? new ByteArrayInputStream(data) : new FaxData(data);
    }

    @Override
    public synchronized int read() {
        int next = super.read();
        if (next < 0) {
            throw new Refusal(PdfImage.INCOMPLETE);
        }
        return next;
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) {
        int count = super.read(buffer, offset, length);
        if (count < 0) {
            throw new Refusal(PdfImage.INCOMPLETE);
        }
        return count;
    }
}
