package io.inksieve.codec;

import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import io.inksieve.system.SetupException;
import io.inksieve.system.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The frame around each of our binary files: 8 letters, the format version, the length of the content, the content, and
 * the SHA-256 of all that.
 *
 * @param kind what to call such a file in a message
 * @param version the newest that this release reads, and the one it writes
 * @param mistaken by the letters of another kind of file, what to tell someone who gives that for this
 */
public record Envelope(String magic, String kind, int version, Map<String, String> mistaken) {
    private static final int MAGIC = 8;
    private static final int HEADER = MAGIC + 2 * Integer.BYTES;
    private static final int CHECKSUM = 32;
    private static final int MAX_CONTENT = 1 << 30;

    public Envelope(String magic, String kind, int version) {
        this(magic, kind, version, Map.of());
    }

    /** Whether {@code file} starts as this kind does. A pipe is left unread, and whoever reads a file reports its faults. */
    public boolean isKindOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return magic.equals(letters(in.readNBytes(MAGIC)));
        } catch (IOException unreadable) {
            return false;
        }
    }

    public byte[] seal(Consumer<Encoder> write) {
        Encoder content = new Encoder();
        write.accept(content);
        byte[] bytes = content.toBytes();
        Encoder file = new Encoder()
                .raw(magic.getBytes(StandardCharsets.US_ASCII))
                .integer(version)
                .integer(bytes.length)
                .raw(bytes);
        return file.raw(Sha256.digest().digest(file.toBytes())).toBytes();
    }

    /** Content that {@link #read} would call damaged for its numbers is refused, and the old file stays. */
    public void write(Path file, Consumer<Encoder> write) {
        byte[] sealed;
        try {
            sealed = seal(write);
        } catch (IllegalArgumentException fault) {
            throw new SetupException(file + ": the " + kind + " was not written: " + fault.getMessage(), fault);
        }
        AtomicFile.write(file, sealed);
    }

    public <T> T read(Path file, Function<Decoder, T> read) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a " + kind + " file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in, read);
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    public <T> T read(String name, InputStream in, Function<Decoder, T> read) throws IOException {
        Decoder content = open(name, in);
        try {
            T result = read.apply(content);
            if (!content.isFinished()) {
                throw damaged(name, "there are bytes left over");
            }
            return result;
        } catch (BufferUnderflowException fault) {
            throw damaged(name, "its content ends early");
        } catch (UnknownPartException fault) {
            throw new BadInputException(name + ": this " + kind + " needs a newer inksieve: " + fault.getMessage());
        } catch (IllegalArgumentException fault) {
            throw damaged(name, String.valueOf(fault.getMessage()));
        }
    }

    private Decoder open(String name, InputStream in) throws IOException {
        byte[] header = in.readNBytes(HEADER);
        if (!magic.equals(letters(header))) {
            throw new BadInputException(
                    name + ": " + mistaken.getOrDefault(letters(header), "not an inksieve " + kind + " file"));
        }
        if (header.length < HEADER) {
            throw cut(name);
        }
        int found = ByteBuffer.wrap(header).getInt(MAGIC);
        int length = ByteBuffer.wrap(header).getInt(MAGIC + Integer.BYTES);
        if (found > version) {
            throw new BadInputException(name + ": this " + kind + " has format " + found
                    + " and needs a newer inksieve; this one reads up to format " + version);
        }
        if (found < 1 || length < 0 || length > MAX_CONTENT) {
            throw damaged(name, "its header is wrong");
        }
        byte[] content = in.readNBytes(length);
        byte[] checksum = in.readNBytes(CHECKSUM + 1);
        if (checksum.length < CHECKSUM) {
            throw cut(name);
        }
        MessageDigest digest = Sha256.digest();
        digest.update(header);
        if (!Arrays.equals(digest.digest(content), checksum)) {
            throw damaged(name, "its checksum does not match");
        }
        return new Decoder(ByteBuffer.wrap(content), found);
    }

    private static String letters(byte[] header) {
        return new String(header, 0, Math.min(MAGIC, header.length), StandardCharsets.US_ASCII);
    }

    private BadInputException cut(String name) {
        return new BadInputException(name + ": the " + kind + " file is cut short");
    }

    private BadInputException damaged(String name, String cause) {
        return new BadInputException(name + ": the " + kind + " file is damaged: " + cause);
    }
}
