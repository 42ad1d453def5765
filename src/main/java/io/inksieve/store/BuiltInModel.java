package io.inksieve.store;

import io.inksieve.cascade.Model;
import io.inksieve.number.NumberModel;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The models that come in the full jar, and for the runtime jar in {@code inksieve-models.jar}. */
public final class BuiltInModel {
    /** What messages call it. */
    public static final String NAME = "the built-in model";

    private BuiltInModel() {}

    public static Model digits() {
        return read("default", "model", ModelFile::read);
    }

    public static NumberModel numbers() {
        return read("numbers", "model for numbers", NumberModelFile::read);
    }

    private static <T> T read(String resource, String kind, Format<T> format) {
        // On the module path a class sees only its own jar's resources, and its loader sees those of the others too.
        ClassLoader loader =
                Objects.requireNonNullElseGet(BuiltInModel.class.getClassLoader(), ClassLoader::getSystemClassLoader);
        try (InputStream in = loader.getResourceAsStream("io/inksieve/models/" + resource + ".inksieve")) {
            if (in == null) {
                throw new BadInputException(
                        "the built-in " + kind
                                + " is missing; add inksieve-models.jar (io.inksieve:inksieve-models) to the class path or the module path");
            }
            return format.read(NAME, in);
        } catch (IOException fault) {
            throw new SetupException("cannot read " + NAME + ": " + IoErrors.cause(fault), fault);
        }
    }

    private interface Format<T> {
        T read(String name, InputStream in) throws IOException;
    }
}
