package io.inksieve.image.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The image formats that can be told from a file's first bytes, among them some that are only named in a refusal. */
enum Format {
    PNG("\\x89PNG", ""),
    JPEG("\\xFF\\xD8\\xFF", "jpeg"),
    TIFF("II[*+]\\x00|MM\\x00[*+]", "tiff"),
    BMP("BM.{12}[\\x0C-\\x7C]\\x00{3}", "bmp"),
    GIF("GIF8[79]a", ""),
    WEBP("RIFF.{4}WEBP", "webp"),
    PNM("P[1-6]\\s+[#0-9]|P7\\n", "pnm"),
    HEIC(".{4}ftyp(hei[cx]|m[is]f1)", ""),
    AVIF(".{4}ftypavi[fs]", ""),
    /** Viewers allow a kilobyte of anything before the header. An archive may start with a PDF too, but is none. */
    PDF("%PDF-|(?!PK\\x03\\x04|.{257}ustar).{1,1024}?%PDF-\\d\\.\\d *[\\r\\n]", "");

    /** Enough to tell them all apart. */
    static final int HEAD_BYTES = 1040;

    private final Pattern signature;
    private final String plugIn;

    Format(String signature, String plugIn) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
        this.plugIn = plugIn;
    }

    static Optional<Format> of(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(format -> format.signature.matcher(text).lookingAt())
                .findFirst();
    }

    /** What to tell someone whose class path has no decoder for this format. */
    String withoutDecoder() {
        if (this == PDF) {
            return "to read PDF files, use io.inksieve:inksieve in place of inksieve-runtime";
        }
        return plugIn.isEmpty()
                ? this + " files are not read; save it as PNG or JPEG"
                : "to read " + this + " files, add " + artifact() + " to the class path";
    }

    /** What to add when the JDK's own decoder fails, as it does on some legal files. */
    String afterJdkFailure() {
        return plugIn.isEmpty() ? "" : "; " + artifact() + " on the class path reads more kinds of " + this;
    }

    private String artifact() {
        return "com.twelvemonkeys.imageio:imageio-" + plugIn;
    }
}
