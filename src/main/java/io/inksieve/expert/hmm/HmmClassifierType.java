package io.inksieve.expert.hmm;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.expert.ExpertType;

/** An HMM classifier in a file: each class's transitions and emissions. */
public final class HmmClassifierType implements ExpertType<HmmClassifier> {
    public static final HmmClassifierType INSTANCE = new HmmClassifierType();

    private HmmClassifierType() {}

    @Override
    public String tag() {
        return "hmms";
    }

    @Override
    public Class<HmmClassifier> expertClass() {
        return HmmClassifier.class;
    }

    @Override
    public void write(HmmClassifier expert, Encoder out) {
        out.list(
                expert.models(),
                hmm -> out.integer(hmm.states()).reals(hmm.transitions()).reals(hmm.emissions()));
    }

    @Override
    public HmmClassifier read(Decoder in) {
        return new HmmClassifier(in.list(() -> new Hmm(in.integer(), in.reals(), in.reals())));
    }
}
