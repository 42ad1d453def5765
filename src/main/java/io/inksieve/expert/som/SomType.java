package io.inksieve.expert.som;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.expert.ExpertType;
import io.inksieve.expert.Prototypes;

/** A self-organising map in a file: its weights, then the place and the class of each node. */
public final class SomType implements ExpertType<Som> {
    public static final SomType INSTANCE = new SomType();

    private SomType() {}

    @Override
    public String tag() {
        return "som";
    }

    @Override
    public Class<Som> expertClass() {
        return Som.class;
    }

    @Override
    public void write(Som expert, Encoder out) {
        out.integer(expert.classes()).reals(expert.weights().points()).integer(expert.inputs());
        out.list(
                expert.nodes(),
                node -> out.real(node.left()).real(node.top()).real(node.side()).integer(node.label()));
        out.real(expert.sharpness());
    }

    @Override
    public Som read(Decoder in) {
        return new Som(
                in.integer(),
                new Prototypes(in.reals(), in.integer()),
                in.list(() -> new Som.Node(in.real(), in.real(), in.real(), in.integer())),
                in.real());
    }
}
