package io.inksieve.train;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.Envelope;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import io.inksieve.system.Sha256;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The costly results of a run so far, each under a name that its trainer chose. A run is deterministic, so resuming is
 * running it again and taking these where they exist. Thread-safe for different names.
 */
public final class Checkpoint {
    /** Keeps nothing and finds nothing. */
    public static final Checkpoint NONE = new Checkpoint(null, false, null, "");

    private static final Envelope ENVELOPE = new Envelope("INKSVCKP", "checkpoint", 1);
    private static final String SUFFIX = ".checkpoint";
    /** How the file ends that a kill in mid-write leaves behind. */
    private static final String DRAFT = ".part";

    private static final String RUN = "run";

    /** The entry that holds each seed's {@link Split}. */
    static final String SPLITS = "splits";

    private final @Nullable Path folder;
    private final boolean resuming;
    private final String prefix;
    private final @Nullable String otherDevice;

    /**
     * What a checkpoint belongs to.
     *
     * @param config the resolved YAML
     * @param data the hash of the training data
     */
    public record Run(String config, List<String> seeds, String data, String device) {}

    private Checkpoint(@Nullable Path folder, boolean resuming, @Nullable String otherDevice, String prefix) {
        this.prefix = prefix;
        this.otherDevice = otherDevice;
        this.folder = folder;
        this.resuming = resuming;
    }

    /** Whether {@code folder} holds anything that was trained, readable or not. */
    public static boolean hasWork(Path folder) {
        return files(folder, SUFFIX).stream()
                .anyMatch(file -> !file.equals(file(folder, RUN)) && !file.equals(file(folder, SPLITS)));
    }

    /** Whether {@code folder} holds the work of a release that split without regard to copies and writers. */
    public static boolean lacksSplits(Path folder) {
        return hasWork(folder) && !Files.exists(file(folder, SPLITS));
    }

    boolean isResuming() {
        return resuming;
    }

    /** The run whose checkpoint is in {@code folder}. Without this record, none of its work can be trusted to fit. */
    public static Run owner(Path folder) {
        try {
            return ENVELOPE.read(file(folder, RUN), in -> new Run(in.text(), in.list(in::text), in.text(), in.text()));
        } catch (BadInputException unknown) {
            throw new BadInputException(unknown.getMessage() + "; train without --resume to start again", unknown);
        }
    }

    /** Renames {@code folder} to a name that is free, and returns that. */
    public static Path setAside(Path folder) {
        for (int i = 1; ; i++) {
            Path aside = folder.resolveSibling(folder.getFileName() + "-" + i);
            try {
                if (!Files.exists(aside)) {
                    return Files.move(folder, aside);
                }
            } catch (IOException fault) {
                throw IoErrors.unwritable(aside, fault);
            }
        }
    }

    public static Checkpoint resume(Path folder) {
        return new Checkpoint(folder, true, null, "");
    }

    /** Resumes a run that began on another device, which is named. */
    public static Checkpoint resumeFrom(Path folder, String device) {
        return new Checkpoint(folder, true, device, "");
    }

    /** The same checkpoint, for a second training whose names start with {@code more}. */
    public Checkpoint within(String more) {
        return new Checkpoint(folder, resuming, otherDevice, prefix + more);
    }

    /** The device on which the run began, if it is not the one that goes on with it. */
    public Optional<String> otherDevice() {
        return Optional.ofNullable(otherDevice);
    }

    /** Starts anew, in place of any checkpoint in {@code folder}. */
    public static Checkpoint start(Path folder, Run run) {
        Checkpoint checkpoint = new Checkpoint(folder, false, null, "");
        checkpoint.discard();
        checkpoint.save(
                RUN,
                out -> out.text(run.config())
                        .list(run.seeds(), out::text)
                        .text(run.data())
                        .text(run.device()));
        return checkpoint;
    }

    /** Deletes our files, and the folder if nothing else is in it. */
    public void discard() {
        if (folder == null) {
            return;
        }
        try {
            for (Path file : files(folder, SUFFIX, DRAFT)) {
                Files.delete(file);
            }
            String[] left = folder.toFile().list();
            if (left != null && left.length == 0) {
                Files.delete(folder);
            }
        } catch (IOException fault) {
            throw IoErrors.unwritable(folder, fault);
        }
    }

    private static List<Path> files(Path folder, String... suffixes) {
        String[] names =
                folder.toFile().list((parent, name) -> Arrays.stream(suffixes).anyMatch(name::endsWith));
        return names == null
                ? List.of()
                : Arrays.stream(names).map(folder::resolve).toList();
    }

    /** What was saved under {@code name}, if this run resumes and anything was. */
    public <T> Optional<T> load(String name, Function<Decoder, T> read) {
        if (folder == null || !resuming || !Files.exists(file(folder, prefix + name))) {
            return Optional.empty();
        }
        try {
            return Optional.of(ENVELOPE.read(file(folder, prefix + name), read));
        } catch (BadInputException damaged) {
            throw new BadInputException(damaged.getMessage() + "; delete it to train that part again", damaged);
        }
    }

    /** Replaces, atomically, whatever was saved under {@code name}. The bytes are the caller's own format. */
    public void save(String name, Consumer<Encoder> write) {
        if (folder != null) {
            ENVELOPE.write(file(folder, prefix + name), write);
        }
    }

    /** Names hold users' text, so they are hashed. */
    private static Path file(Path folder, String name) {
        return folder.resolve(Sha256.hex(name.getBytes(StandardCharsets.UTF_8)).substring(0, 16) + SUFFIX);
    }
}
