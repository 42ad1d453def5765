package io.inksieve.store;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.EnumNames;
import io.inksieve.codec.UnknownPartException;
import io.inksieve.expert.Expert;
import io.inksieve.expert.Prototypes;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.expert.hmm.Hmm;
import io.inksieve.expert.hmm.HmmClassifier;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.expert.som.Som;
import io.inksieve.expert.svm.Svm;

/** Experts in a file: a name for the kind, then its fields. */
public final class ExpertCodec {
    private ExpertCodec() {}

    public static void write(Encoder out, Expert expert) {
        if (expert instanceof Cnn cnn) {
            out.text("cnn").list(cnn.layers(), layer -> write(out, layer));
        } else if (expert instanceof Verifiers verifiers) {
            writeVerifiers(out.text("verifiers"), verifiers);
        } else if (expert instanceof Svm svm) {
            out.text("svm").integer(svm.inputs()).real(svm.gamma());
            out.list(svm.supports(), each -> out.reals(each.vectors()).reals(each.coefficients()));
            out.list(
                    svm.machines(),
                    each -> out.real(each.bias()).real(each.slope()).real(each.intercept()));
        } else if (expert instanceof Som som) {
            out.text("som").integer(som.classes()).reals(som.weights().points()).integer(som.inputs());
            out.list(
                    som.nodes(),
                    node -> out.real(node.left())
                            .real(node.top())
                            .real(node.side())
                            .integer(node.label()));
            out.real(som.sharpness());
        } else if (expert instanceof HmmClassifier hmms) {
            out.text("hmms")
                    .list(
                            hmms.models(),
                            hmm -> out.integer(hmm.states())
                                    .reals(hmm.transitions())
                                    .reals(hmm.emissions()));
        } else {
            Mlp mlp = (Mlp) expert;
            out.text("mlp").text(EnumNames.of(mlp.activation()));
            out.integer(mlp.inputs())
                    .integer(mlp.hidden())
                    .integer(mlp.classes())
                    .reals(mlp.weights());
        }
    }

    private static void writeVerifiers(Encoder out, Verifiers verifiers) {
        out.integer(verifiers.classes());
        out.list(
                verifiers.verifiers(),
                verifier -> write(out.list(verifier.classes(), out::integer), verifier.network()));
        Mlp recogniser = verifiers.recogniser();
        out.flag(recogniser != null);
        if (recogniser != null) {
            write(out, recogniser);
        }
    }

    public static Expert read(Decoder in) {
        return read(in.text(), in);
    }

    static Expert read(String kind, Decoder in) {
        return switch (kind) {
            case "mlp" -> mlp(in);
            case "verifiers" ->
                new Verifiers(
                        in.integer(),
                        in.list(() -> new Verifier(in.list(in::integer), inner(in))),
                        in.flag() ? inner(in) : null);
            case "cnn" -> new Cnn(in.list(() -> layer(in)));
            case "svm" ->
                new Svm(
                        in.integer(),
                        in.real(),
                        in.list(() -> new Svm.Support(in.reals(), in.reals())),
                        in.list(() -> new Svm.Machine(in.real(), in.real(), in.real())));
            case "som" ->
                new Som(
                        in.integer(),
                        new Prototypes(in.reals(), in.integer()),
                        in.list(() -> new Som.Node(in.real(), in.real(), in.real(), in.integer())),
                        in.real());
            case "hmms" -> new HmmClassifier(in.list(() -> new Hmm(in.integer(), in.reals(), in.reals())));
            default -> throw new UnknownPartException("expert", kind);
        };
    }

    private static Mlp mlp(Decoder in) {
        return new Mlp(
                EnumNames.parse(Activation.class, in.text()), in.integer(), in.integer(), in.integer(), in.reals());
    }

    /** A network that is part of something else. */
    static Mlp inner(Decoder in) {
        String kind = in.text();
        if (!kind.equals("mlp")) {
            throw new UnknownPartException("inner network", kind);
        }
        return mlp(in);
    }

    private static void write(Encoder out, CnnLayer layer) {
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

    private static CnnLayer layer(Decoder in) {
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
