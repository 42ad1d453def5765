package io.inksieve.store;

import io.inksieve.cascade.Model;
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
        try (InputStream in = BuiltInModel.class.getResourceAsStream("/io/inksieve/models/default.inksieve")) {
            if (in == null) {
                throw new BadInputException("this build has no built-in model; give one with --model");
            }
            return ModelFile.read(NAME, in);
        } catch (IOException fault) {
            throw new SetupException("cannot read " + NAME + ": " + IoErrors.cause(fault), fault);
        }
    }
}
