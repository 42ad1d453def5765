package io.inksieve.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Decodes text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and any line ending. A
 * legacy code page cannot be told from the bytes, so its letters become a mark that a parser lets pass in a comment and
 * refuses in a value: see {@link #isGarbled}.
 */
public final class TextFile {
    /** What to tell someone whose value {@link #isGarbled is garbled}. */
    public static final String GARBLED = "has characters that are not UTF-8; save the file as UTF-8";

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODED = 0xFFFD;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextFile() {}

    /** The text of {@code file}, each line ending in {@code \n}. */
    public static String read(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), maxBytes);
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    /** The rest of {@code in}, which errors call {@code name}. */
    public static String read(InputStream in, String name, int maxBytes) throws IOException {
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new BadInputException(name + ": too large; the limit is " + maxBytes + " bytes");
        }
        String text = new String(bytes, charset(bytes));
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(name + ": not a text file");
        }
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        int end = text.endsWith(String.valueOf(DOS_END_OF_FILE)) ? text.length() - 1 : text.length();
        return text.substring(start, end).replaceAll("\r{0,2}\n|\r", "\n");
    }

    /** Whether {@code text} came from bytes that could not be decoded. */
    public static boolean isGarbled(String text) {
        return text.indexOf(UNDECODED) >= 0;
    }

    /** Without a mark, the zero bytes of a first character below U+0100 give the encoding away. */
    public static Charset charset(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        } else if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        } else if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        } else if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
