package io.inksieve.data.format;

import io.inksieve.system.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Files that may hold handwriting but are not read, so that a walk through a folder must not skip them in silence. */
public final class Documents {
    /** What to tell their owner. */
    public static final String ADVICE = "documents of this kind are not read; save it as PDF, PNG or JPEG";

    private static final Pattern NAME = Pattern.compile("(?is).*\\.(e?ps|o?xps|djvu?|rtf|(doc|xls|ppt)[xm]?|od[tspg]"
            + "|pages|numbers|one|eml|msg|svg|[ew]mf|psd|xcf|jp[2x]|j2k|jx[lr]|jb2|dng|cr[23]|nef|arw|dcm)");

    /** PostScript, RTF, DjVu, JPEG 2000, and Office before and since 2007, and OpenDocument. */
    private static final Pattern CONTENT = Pattern.compile("(?s)%!PS|\\{\\\\rtf|AT&TFORM|.{4}jP  "
            + "|\\xD0\\xCF\\x11\\xE0|PK\3\4.{26}(\\[Content_Types]|_rels/|mimetypeapplication/vnd\\.oasis)");

    private static final int HEAD_BYTES = 64;

    private Documents() {}

    /** Gives a notice for each document in a data folder or below it. */
    public static void announce(Path data, Progress progress) {
        if (Files.isDirectory(data)) {
            // A folder that cannot be listed is the concern of whoever reads the data.
            ImageTree.walk(
                    data,
                    image -> {},
                    file -> progress.notice(PathText.of(file) + ": left out: " + ADVICE),
                    (folder, fault) -> {});
        }
    }

    static boolean isDocument(Path file) {
        if (NAME.matcher(PathText.name(file)).matches()) {
            return true;
        } else if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return CONTENT.matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
