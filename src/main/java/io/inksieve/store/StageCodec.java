package io.inksieve.store;

import io.inksieve.cascade.Stage;
import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.UnknownPartException;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.MlpCombiner;
import io.inksieve.decision.Rule;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.mlp.MlpType;
import io.inksieve.setting.Tag;

/** Stages in a file. */
final class StageCodec {
    private StageCodec() {}

    static void write(Encoder out, Stage stage) {
        out.text(stage.name()).list(stage.members(), out::integer);
        write(out, stage.combiner());
        out.text(stage.rule().getClass().getAnnotation(Tag.class).name());
        for (float threshold : stage.rule().thresholds()) {
            out.real(threshold);
        }
        out.real(stage.calibration().slope())
                .real(stage.calibration().intercept())
                .real(stage.floor());
    }

    private static void write(Encoder out, Combiner combiner) {
        out.text(combiner.kind());
        if (combiner instanceof Combiner.Gates gates) {
            out.reals(gates.weights()).flag(gates.joint());
        } else if (combiner instanceof Combiner.Product product) {
            out.reals(product.weights());
        } else if (combiner instanceof FuzzyIntegral fuzzy) {
            out.reals(fuzzy.densities()).real(fuzzy.lambda());
        } else if (combiner instanceof MlpCombiner trained) {
            StandardiserCodec.write(out, trained.standardiser());
            MlpType.INSTANCE.writeTagged(trained.network(), out);
        }
    }

    static Stage read(Decoder in) {
        return new Stage(
                in.text(),
                in.list(in::integer),
                combiner(in),
                rule(in),
                new Calibration(in.real(), in.real()),
                in.real());
    }

    private static Combiner combiner(Decoder in) {
        String kind = in.text();
        return switch (kind) {
            case "sum" -> new Combiner.Sum();
            case "and" -> new Combiner.And();
            case "maximum" -> new Combiner.Maximum();
            case "median" -> new Combiner.Median();
            case "fuzzy" -> new FuzzyIntegral(in.reals(), in.real());
            case "mlp" -> new MlpCombiner(StandardiserCodec.read(in), MlpType.INSTANCE.readTagged(in));
            case "vote" -> new Combiner.Vote();
            case "product" -> new Combiner.Product(in.reals());
            case "gates" -> new Combiner.Gates(in.reals(), in.flag());
            default -> throw new UnknownPartException("combiner", kind);
        };
    }

    private static Rule rule(Decoder in) {
        String kind = in.text();
        return switch (kind) {
            case "confidence" -> new Rule.Confidence(in.real());
            case "margin" -> new Rule.TopTwo(in.real());
            case "unanimous" -> new Rule.Unanimous(in.real());
            case "scheme-1" -> new Rule.Scheme1(in.real(), in.real(), in.real());
            case "scheme-2" -> new Rule.Scheme2(in.real(), in.real(), in.real());
            case "scheme-3" -> new Rule.Scheme3(in.real(), in.real(), in.real(), in.real(), in.real());
            default -> throw new UnknownPartException("rule", kind);
        };
    }
}
