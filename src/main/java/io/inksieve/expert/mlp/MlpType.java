package io.inksieve.expert.mlp;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.EnumNames;
import io.inksieve.expert.ExpertType;

/** An MLP in a file: its activation, its sizes and its compact weights. */
public final class MlpType implements ExpertType<Mlp> {
    public static final MlpType INSTANCE = new MlpType();

    private MlpType() {}

    @Override
    public String tag() {
        return "mlp";
    }

    @Override
    public Class<Mlp> expertClass() {
        return Mlp.class;
    }

    @Override
    public void write(Mlp expert, Encoder out) {
        out.text(EnumNames.of(expert.activation()));
        out.integer(expert.inputs())
                .integer(expert.hidden())
                .integer(expert.classes())
                .reals(expert.weights());
    }

    @Override
    public Mlp read(Decoder in) {
        return new Mlp(
                EnumNames.parse(Activation.class, in.text()), in.integer(), in.integer(), in.integer(), in.reals());
    }
}
