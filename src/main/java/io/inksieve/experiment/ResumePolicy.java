package io.inksieve.experiment;

import io.inksieve.config.Config;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import io.inksieve.train.Checkpoint;
import io.inksieve.yaml.ConfigReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Decides what becomes of a checkpoint that a run finds in its folder. */
public final class ResumePolicy {
    private ResumePolicy() {}

    static Checkpoint open(
            Path folder, Checkpoint.Run run, Class<? extends Record> type, boolean resume, Progress progress) {
        if (!Checkpoint.hasWork(folder)) {
            if (resume) {
                progress.notice("there is no checkpoint in " + folder + "; starting from the beginning");
            }
            return Checkpoint.start(folder, run);
        } else if (!resume) {
            progress.notice("setting the unfinished run in " + folder + " aside, as " + Checkpoint.setAside(folder)
                    + "; to go on with it, rename it back and add --resume");
            return Checkpoint.start(folder, run);
        }
        Checkpoint.Run owner = Checkpoint.owner(folder);
        Optional<String> difference = difference(owner, run, type, folder);
        if (difference.isPresent()) {
            throw new BadInputException(folder + ": this checkpoint was made with " + difference.get()
                    + "; repeat that run's command, or choose another --out");
        }
        if (!owner.device().equals(run.device())) {
            progress.notice("resuming from " + folder + ", which was begun on the device '" + owner.device() + "'");
            return Checkpoint.resumeFrom(folder, owner.device());
        }
        progress.notice("resuming from " + folder);
        return Checkpoint.resume(folder);
    }

    /** Resumes if the checkpoint is this run's on this device, and otherwise sets it aside. */
    public static Checkpoint openIfOurs(Path folder, Checkpoint.Run run, Progress progress) {
        boolean ours = Checkpoint.hasWork(folder)
                && Checkpoint.owner(folder).device().equals(run.device())
                && difference(Checkpoint.owner(folder), run, Config.class, folder)
                        .isEmpty();
        return open(folder, run, Config.class, ours, progress);
    }

    /**
     * The revision of the stock config {@code name} that, with these overrides, made the checkpoint in {@code folder}. So the
     * command that began a run goes on with it even after the stock config has been revised.
     */
    public static Optional<Config> stockRevision(String name, List<String> overrides, Path folder) {
        if (!Checkpoint.hasWork(folder)) {
            return Optional.empty();
        }
        Config begun = parse(Config.class, Checkpoint.owner(folder), folder);
        for (int revision = 1; ConfigReader.exists(name + "@" + revision); revision++) {
            try {
                if (ConfigReader.read(Config.class, name + "@" + revision, overrides)
                        .equals(begun)) {
                    return Optional.of(begun);
                }
            } catch (BadInputException ignored) {
                // The overrides are not for this revision.
            }
        }
        return Optional.empty();
    }

    private static Optional<String> difference(
            Checkpoint.Run old, Checkpoint.Run now, Class<? extends Record> type, Path folder) {
        // Compared as configs, not as text: a later release may write keys that an earlier one lacked.
        if (!parse(type, old, folder).equals(parse(type, now, folder))) {
            return Optional.of("another config");
        } else if (!old.seeds().equals(now.seeds())) {
            return Optional.of("the seeds " + String.join(",", old.seeds()));
        } else if (!old.data().equals(now.data())) {
            return Optional.of("other training data");
        }
        return Optional.empty();
    }

    private static <T extends Record> T parse(Class<T> type, Checkpoint.Run run, Path folder) {
        return ConfigReader.parse(type, folder.toString(), run.config(), List.of());
    }
}
