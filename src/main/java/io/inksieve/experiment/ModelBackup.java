package io.inksieve.experiment;

import io.inksieve.cascade.Model;
import io.inksieve.number.NumberModel;
import io.inksieve.store.ModelFile;
import io.inksieve.store.NumberModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.IoErrors;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Keeps a model that is about to be replaced, as {@code NAME.previous-N.inksieve} beside it. */
public final class ModelBackup {
    private ModelBackup() {}

    /** Writes {@code model} to {@code file}, which is never missing meanwhile, and says where its earlier content is. */
    public static void replace(Path file, Model model, Progress progress) {
        replace(file, () -> ModelFile.write(file, model), progress);
    }

    /** Likewise. */
    public static void replace(Path file, NumberModel model, Progress progress) {
        replace(file, () -> NumberModelFile.write(file, model), progress);
    }

    private static void replace(Path file, Runnable write, Progress progress) {
        if (!Files.isRegularFile(file)) {
            write.run();
            return;
        }
        try {
            Path backup = backupName(file);
            boolean isNew = !Files.exists(backup);
            if (isNew) {
                duplicate(file, backup);
            }
            try {
                write.run();
            } catch (SetupException unwritten) {
                if (isNew) {
                    Files.delete(backup);
                }
                throw unwritten;
            }
            progress.notice("kept the earlier model as " + backup);
        } catch (IOException fault) {
            throw IoErrors.unwritable(file, fault);
        }
    }

    /** The first name that is free, or that holds this very model, so that repeating a run does not pile up copies. */
    private static Path backupName(Path file) throws IOException {
        for (int number = 1; ; number++) {
            Path backup = file.resolveSibling(
                    String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]+)?$", ".previous-" + number + "$1"));
            if (!Files.exists(backup, LinkOption.NOFOLLOW_LINKS)
                    || (Files.isRegularFile(backup, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(file, backup) < 0)) {
                return backup;
            }
        }
    }

    /** A hard link is atomic and needs no space, but some file systems have none. */
    private static void duplicate(Path file, Path backup) throws IOException {
        try {
            Files.createLink(backup, file.toRealPath());
        } catch (IOException | UnsupportedOperationException noLinks) {
            AtomicFile.write(backup, Files.readAllBytes(file));
        }
    }
}
