package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.store.ModelFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --model} option, which defaults to the model in the jar. */
final class ModelOption {
    private static final String BUILT_IN = "/io/inksieve/models/default.inksieve";

    @Option(names = "--model", paramLabel = "FILE", description = "The model; by default the built-in one for digits.")
    private @Nullable Path file;

    Model load() {
        return load(file);
    }

    boolean isBuiltIn() {
        return file == null;
    }

    String name() {
        return file == null ? "the built-in model" : file.toString();
    }

    /** The model in {@code file}, or without one the built-in model. */
    static Model load(@Nullable Path file) {
        if (file != null) {
            return ModelFile.read(file);
        }
        try (InputStream in = ModelOption.class.getResourceAsStream(BUILT_IN)) {
            if (in == null) {
                throw new BadInputException("this build has no built-in model; give one with --model");
            }
            return ModelFile.read("the built-in model", in);
        } catch (IOException fault) {
            throw new SetupException("cannot read the built-in model: " + IoErrors.cause(fault), fault);
        }
    }
}
