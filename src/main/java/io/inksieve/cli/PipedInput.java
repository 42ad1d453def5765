package io.inksieve.cli;

import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.regex.Pattern;

/** What came through a pipe, in a temporary file: decoders seek, and data files are read twice. */
final class PipedInput implements AutoCloseable {
    /** That of a data file. */
    static final long MAX_BYTES = 2_000_000_000L;

    private static final Set<Path> STANDARD_INPUT = Set.of(Path.of("-"), Path.of("/dev/stdin"));
    private static final int BUFFER = 1 << 16;

    /** IDX, NumPy, zip and gzip. */
    private static final Pattern BINARY_DATA = Pattern.compile("\0\0[\\x08-\\x0E]|\\x93NUMPY|PK\3\4|\\x1F\\x8B");

    /** A pipe has no name that could end in {@code .csv}, so a table is told by a run of separated numbers. */
    private static final Pattern TABLE = Pattern.compile("(?:[0-9]\"?[,;\t ] ?\"?[0-9.eE+-]{0,30}?){15}[0-9]");

    private final Path file;

    private PipedInput(Path file) {
        this.file = file;
    }

    /** Whether {@code input} can be read only once. */
    static boolean isPipe(Path input) {
        return STANDARD_INPUT.contains(input)
                || (Files.exists(input) && !Files.isRegularFile(input) && !Files.isDirectory(input));
    }

    /** Reads {@code input} to its end. Standard input stays open. */
    static PipedInput of(Path input, long maxBytes) {
        try {
            if (STANDARD_INPUT.contains(input)) {
                return of(input, System.in, maxBytes);
            }
            try (InputStream in = Files.newInputStream(input)) {
                return of(input, in, maxBytes);
            }
        } catch (IOException fault) {
            throw IoErrors.unreadable(input, fault);
        }
    }

    /** An endless stream of something else must not fill the disk, so only its start is kept, for the refusal. */
    private static PipedInput of(Path input, InputStream in, long maxBytes) throws IOException {
        byte[] block = in.readNBytes(BUFFER);
        if (block.length == 0) {
            throw new BadInputException(input + ": it is empty");
        }
        String head = new String(block, StandardCharsets.ISO_8859_1);
        boolean isData = BINARY_DATA.matcher(head).lookingAt()
                || (!head.startsWith("%PDF") && TABLE.matcher(head).find());
        // Every other format is told by its content, whatever the suffix.
        PipedInput copy = new PipedInput(temporaryFile(input, isData && !head.startsWith("PK") ? ".csv" : ".bin"));
        try {
            copy.append(block);
            if (isData || ImageFile.isImage(copy.file)) {
                long size = block.length;
                while (block.length == BUFFER) {
                    block = in.readNBytes(BUFFER);
                    size += block.length;
                    if (size > maxBytes) {
                        throw new BadInputException(input + ": it is over the limit of " + maxBytes + " bytes");
                    }
                    copy.append(block);
                }
            }
            return copy;
        } catch (IOException | RuntimeException fault) {
            copy.close();
            throw fault;
        }
    }

    Path file() {
        return file;
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException fault) {
            throw IoErrors.unwritable(file, fault);
        }
    }

    private static Path temporaryFile(Path input, String suffix) {
        try {
            Path file = Files.createTempFile("inksieve-", suffix);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException fault) {
            throw new SetupException(
                    input + ": cannot keep a copy in " + System.getProperty("java.io.tmpdir") + ": "
                            + IoErrors.cause(fault),
                    fault);
        }
    }

    private void append(byte[] block) {
        try {
            Files.write(file, block, StandardOpenOption.APPEND);
        } catch (IOException fault) {
            throw IoErrors.unwritable(file, fault);
        }
    }
}
