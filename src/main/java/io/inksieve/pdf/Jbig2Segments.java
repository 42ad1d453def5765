package io.inksieve.pdf;

import java.nio.ByteBuffer;
import java.util.Set;

/**
 * Walks the segment headers of embedded JBIG2 data (ITU-T T.88, 7.2). The decoder makes up whatever is missing, and
 * allocates whatever size a segment claims.
 */
final class Jbig2Segments {
    private static final int PAGE_INFORMATION = 48;
    private static final Set<Integer> REGIONS = Set.of(4, 6, 7, 20, 22, 23, 36, 38, 39, 40, 42, 43);
    private static final int UNKNOWN = -1;
    private static final int SHORTEST_HEADER = 11;
    private static final int LONG_FORM = 7;

    private Jbig2Segments() {}

    static void requireWhole(byte[] data) {
        ByteBuffer in = ByteBuffer.wrap(data);
        while (in.remaining() >= SHORTEST_HEADER) {
            int type = skipToLength(in);
            int length = in.getInt();
            if (length != UNKNOWN && Integer.toUnsignedLong(length) > in.remaining()) {
                throw new Refusal(PdfImage.INCOMPLETE);
            } else if (type == PAGE_INFORMATION || REGIONS.contains(type)) {
                int height = in.getInt(in.position() + Integer.BYTES);
                PdfImage.step(
                        Integer.toUnsignedLong(in.getInt(in.position())),
                        height == UNKNOWN ? 1 : Integer.toUnsignedLong(height));
            }
            if (length == UNKNOWN) {
                return;
            }
            in.position(in.position() + length);
        }
        // Some writers count the line end before "endstream" as data.
        if (in.remaining() > 2) {
            throw new Refusal(PdfImage.INCOMPLETE);
        }
    }

    /** Returns the segment's type. */
    private static int skipToLength(ByteBuffer in) {
        int number = in.getInt();
        int flags = in.get();
        int referred = (in.get(in.position()) & 0xFF) >> 5;
        int skipped = 1;
        if (referred == LONG_FORM) {
            referred = in.getInt() & 0x1FFFFFFF;
            skipped = (referred + Byte.SIZE) / Byte.SIZE;
        }
        skipped += referred * (number <= 256 ? 1 : number <= 65_536 ? 2 : 4);
        skipped += (flags & 0x40) == 0 ? 1 : Integer.BYTES;
        in.position(in.position() + skipped);
        return flags & 0x3F;
    }
}
