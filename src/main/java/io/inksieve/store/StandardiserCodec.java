package io.inksieve.store;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.feature.Standardiser;

/** A standardiser in a file: the means, then the factors. */
final class StandardiserCodec {
    private StandardiserCodec() {}

    static void write(Encoder out, Standardiser standardiser) {
        out.reals(standardiser.mean()).reals(standardiser.factor());
    }

    static Standardiser read(Decoder in) {
        return new Standardiser(in.reals(), in.reals());
    }
}
