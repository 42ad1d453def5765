package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.number.NumberModel;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.ModelFile;
import io.inksieve.store.NumberModelFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --model} option, which defaults to the model in the jar. */
final class ModelOption {
    @Option(names = "--model", paramLabel = "FILE", description = "The model; by default the built-in one for digits.")
    private @Nullable Path file;

    Model load() {
        return load(file);
    }

    /** Whether the file says that it holds a number model. */
    boolean isForNumbers() {
        return file != null && NumberModelFile.isOne(file);
    }

    NumberModel loadForNumbers() {
        return loadForNumbers(file);
    }

    /** The number model in {@code file}, or without one the built-in one. */
    static NumberModel loadForNumbers(@Nullable Path file) {
        return file != null ? NumberModelFile.read(file) : BuiltInModel.numbers();
    }

    /** A guard that protects the model. */
    OverwriteGuard guard() {
        return new OverwriteGuard().model(file);
    }

    /** Null for the built-in model. */
    @Nullable
    Path file() {
        return file;
    }

    boolean isBuiltIn() {
        return file == null;
    }

    String name() {
        return file == null ? BuiltInModel.NAME : file.toString();
    }

    /** The model in {@code file}, or without one the built-in model. */
    static Model load(@Nullable Path file) {
        return file != null ? ModelFile.read(file) : BuiltInModel.digits();
    }
}
