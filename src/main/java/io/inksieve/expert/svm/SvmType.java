package io.inksieve.expert.svm;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.expert.ExpertType;

/** An SVM in a file: each class's support vectors, then each pair's machine. */
public final class SvmType implements ExpertType<Svm> {
    public static final SvmType INSTANCE = new SvmType();

    private SvmType() {}

    @Override
    public String tag() {
        return "svm";
    }

    @Override
    public Class<Svm> expertClass() {
        return Svm.class;
    }

    @Override
    public void write(Svm expert, Encoder out) {
        out.integer(expert.inputs()).real(expert.gamma());
        out.list(expert.supports(), each -> out.reals(each.vectors()).reals(each.coefficients()));
        out.list(
                expert.machines(),
                each -> out.real(each.bias()).real(each.slope()).real(each.intercept()));
    }

    @Override
    public Svm read(Decoder in) {
        return new Svm(
                in.integer(),
                in.real(),
                in.list(() -> new Svm.Support(in.reals(), in.reals())),
                in.list(() -> new Svm.Machine(in.real(), in.real(), in.real())));
    }
}
