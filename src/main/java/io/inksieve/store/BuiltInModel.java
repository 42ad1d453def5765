package io.inksieve.store;

import io.inksieve.cascade.Model;
import io.inksieve.number.NumberModel;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.io.InputStream;

/** The models that come in the jar. */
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
        try (InputStream in = BuiltInModel.class.getResourceAsStream("/io/inksieve/models/" + resource + ".inksieve")) {
            if (in == null) {
                throw new BadInputException("this build has no built-in " + kind + "; give one with --model");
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
