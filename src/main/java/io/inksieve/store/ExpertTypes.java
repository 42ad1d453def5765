package io.inksieve.store;

import io.inksieve.codec.UnknownPartException;
import io.inksieve.expert.ExpertType;
import io.inksieve.expert.cnn.CnnType;
import io.inksieve.expert.hmm.HmmClassifierType;
import io.inksieve.expert.mlp.MlpType;
import io.inksieve.expert.mlp.VerifiersType;
import io.inksieve.expert.som.SomType;
import io.inksieve.expert.svm.SvmType;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of expert that a model file may hold. */
public record ExpertTypes(List<ExpertType<?>> all) {
    public static final ExpertTypes BUILT_IN = new ExpertTypes(List.of(
            MlpType.INSTANCE,
            CnnType.INSTANCE,
            VerifiersType.INSTANCE,
            SvmType.INSTANCE,
            HmmClassifierType.INSTANCE,
            SomType.INSTANCE));

    public ExpertTypes {
        all = List.copyOf(all);
    }

    /** These kinds and one more. */
    public ExpertTypes with(ExpertType<?> type) {
        return new ExpertTypes(Stream.concat(all.stream(), Stream.of(type)).toList());
    }

    ExpertType<?> withTag(String tag) {
        return all.stream()
                .filter(type -> type.tag().equals(tag))
                .findFirst()
                .orElseThrow(() -> new UnknownPartException("expert", tag));
    }
}
