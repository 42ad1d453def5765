package io.inksieve.expert.mlp;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.expert.ExpertType;

/** Verifiers in a file: the classes and the network of each, then any recogniser. */
public final class VerifiersType implements ExpertType<Verifiers> {
    public static final VerifiersType INSTANCE = new VerifiersType();

    private VerifiersType() {}

    @Override
    public String tag() {
        return "verifiers";
    }

    @Override
    public Class<Verifiers> expertClass() {
        return Verifiers.class;
    }

    @Override
    public void write(Verifiers expert, Encoder out) {
        out.integer(expert.classes());
        out.list(
                expert.verifiers(),
                verifier ->
                        MlpType.INSTANCE.writeTagged(verifier.network(), out.list(verifier.classes(), out::integer)));
        Mlp recogniser = expert.recogniser();
        out.flag(recogniser != null);
        if (recogniser != null) {
            MlpType.INSTANCE.writeTagged(recogniser, out);
        }
    }

    @Override
    public Verifiers read(Decoder in) {
        return new Verifiers(
                in.integer(),
                in.list(() -> new Verifier(in.list(in::integer), MlpType.INSTANCE.readTagged(in))),
                in.flag() ? MlpType.INSTANCE.readTagged(in) : null);
    }
}
