package io.inksieve.data.format;

import io.inksieve.system.TextFile;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Paths as their owners spell them. Under an ASCII locale Java garbles accents, but a path's URI keeps their bytes. */
public final class PathText {
    private PathText() {}

    public static String of(Path path) {
        if (!TextFile.isGarbled(path.toString())) {
            return path.toString();
        }
        StringJoiner text = new StringJoiner(path.getFileSystem().getSeparator());
        if (path.isAbsolute()) {
            text.add("");
        }
        path.forEach(part -> text.add(name(part)));
        return text.toString();
    }

    /** The last part of {@code path}. */
    public static String name(Path path) {
        String name = String.valueOf(path.getFileName());
        if (!TextFile.isGarbled(name)) {
            return name;
        }
        String[] parts = path.toUri().getPath().split("/", 0);
        return parts[parts.length - 1];
    }
}
