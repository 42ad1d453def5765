package io.inksieve.testing;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.Normalisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Cascades over the 20 geometrical features and three classes, put together without training. */
public final class Cascades {
    private static final int WIDTH = 20;

    private Cascades() {}

    /** Features reach the members as their square roots, and thresholds hold as written. */
    public static Cascade of(List<EnsembleMember> members, List<Stage> stages, Stage fallback) {
        float[] ones = new float[WIDTH];
        Arrays.fill(ones, 1);
        return new Cascade(
                List.of("a", "ü", "=b c"),
                false,
                Normalisation.MOMENT,
                FeatureLayout.of(List.of(FeatureSet.GEOMETRY)),
                new Standardiser(new float[WIDTH], ones),
                members,
                stages,
                fallback,
                new ThresholdPolicy.Literal());
    }

    /** A stage whose log odds are its margin. */
    public static Stage stage(Combiner combiner, Rule rule, Integer... members) {
        return new Stage("stage", List.of(members), combiner, rule, new Calibration(1, 0), Stage.OPEN);
    }

    /** A member that gives these three confidences whatever it sees. */
    public static EnsembleMember constant(double... confidences) {
        float[] weights = new float[2 + 2 * 3];
        for (int c = 0; c < 3; c++) {
            weights[5 + c] = (float) Math.log(confidences[c]);
        }
        return new EnsembleMember("constant", new int[] {0}, new Mlp(Activation.RELU, 1, 1, 3, weights));
    }

    /** Random networks behind every combiner and rule, with a fallback and fitted thresholds. */
    public static Cascade varied() {
        Random random = new Random(4);
        List<EnsembleMember> members = new ArrayList<>();
        for (Activation activation : List.of(Activation.RELU, Activation.SIGMOID, Activation.RELU)) {
            float[] weights = new float[6 * 4 + 5 * 3];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = (float) random.nextGaussian() / 2;
            }
            int[] columns = random.ints(5, 0, WIDTH).toArray();
            members.add(new EnsembleMember("view", columns, new Mlp(activation, 5, 4, 3, weights)));
        }
        float[] gates = {1, 2, 3, 3, 2, 1, 2, 2, 4};
        List<Stage> stages = List.of(
                stage(new Combiner.Sum(), new Rule.Confidence(0.7f), 0),
                stage(new Combiner.Product(new float[] {0.25f, 0.75f}), new Rule.TopTwo(0.7f), 1, 2),
                stage(new Combiner.Sum(), new Rule.Scheme1(2.4f, 0.7f, 1.99f), 0, 1, 2),
                stage(new Combiner.Gates(gates, true), new Rule.Scheme2(2.3f, 0.85f, 1.98f), 0, 1, 2),
                stage(new Combiner.Gates(gates, false), new Rule.Scheme3(0.6f, 0.65f, 0.45f, 1.97f, 0.5f), 2, 1, 0));
        OperatingTarget operatingTarget =
                new OperatingTarget.MaxReject(0.025, new OperatingTarget.Evidence(1000, 25, 3));
        return of(members, stages, stage(new Combiner.Sum(), new Rule.Confidence(0.5f), 0, 1))
                .with(new ThresholdPolicy.Fitted(-0.625f, operatingTarget));
    }
}
