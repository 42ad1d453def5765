package io.inksieve.expert.cnn;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.UnknownPartException;
import io.inksieve.expert.ExpertType;

/** A CNN in a file: its layers, each with a name for its kind. */
public final class CnnType implements ExpertType<Cnn> {
    public static final CnnType INSTANCE = new CnnType();

    private CnnType() {}

    @Override
    public String tag() {
        return "cnn";
    }

    @Override
    public Class<Cnn> expertClass() {
        return Cnn.class;
    }

    @Override
    public void write(Cnn expert, Encoder out) {
        out.list(expert.layers(), layer -> writeLayer(out, layer));
    }

    @Override
    public Cnn read(Decoder in) {
        return new Cnn(in.list(() -> readLayer(in)));
    }

    private static void writeLayer(Encoder out, CnnLayer layer) {
        if (layer instanceof Convolution convolution) {
            Convolution.Shape shape = convolution.shape();
            out.text("convolution")
                    .integer(shape.size())
                    .integer(shape.stride())
                    .integer(shape.border());
            out.integer(shape.inputs())
                    .integer(shape.outputs())
                    .flag(shape.relu())
                    .reals(convolution.weights());
        } else {
            out.text("max-pool");
        }
    }

    private static CnnLayer readLayer(Decoder in) {
        String kind = in.text();
        return switch (kind) {
            case "convolution" ->
                new Convolution(
                        new Convolution.Shape(
                                in.integer(), in.integer(), in.integer(), in.integer(), in.integer(), in.flag()),
                        in.reals());
            case "max-pool" -> new MaxPool();
            default -> throw new UnknownPartException("layer", kind);
        };
    }
}
