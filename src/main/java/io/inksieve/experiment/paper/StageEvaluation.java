package io.inksieve.experiment.paper;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.config.Measure;
import io.inksieve.data.DataSet;
import io.inksieve.decision.Rule;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.StageAnswers;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model and one set of labelled images, and all that can be counted on them. Empty results mean no such stage. */
final class StageEvaluation {
    private final Cascade cascade;
    private final DataSet data;
    private final Workers workers;
    private final Evaluation whole;
    private final VerifierRates verifiers;
    private final Map<Cut, Evaluation> cuts = new HashMap<>();
    private final Map<Integer, Evaluation> gaps = new HashMap<>();

    private record Cut(int stage, Measure.Scope scope) {}

    StageEvaluation(Cascade cascade, DataSet data, String name, Workers workers) {
        this.cascade = cascade;
        this.data = data;
        this.workers = workers;
        whole = Evaluation.of(cascade, data, name, workers);
        verifiers = new VerifierRates(whole, workers);
    }

    Evaluation whole() {
        return whole;
    }

    Optional<Measurement> count(Measure.Count measure) {
        int index = measure.stage() == null ? -1 : indexOf(measure.stage());
        if (measure.stage() != null && index < 0) {
            return Optional.empty();
        }
        Double margin = index < 0 ? null : measure.margin();
        boolean own = index >= 0 && margin == null && measure.scope() == Measure.Scope.OWN;
        Evaluation seen = margin != null
                ? gaps(index)
                : index < 0 || own
                        ? whole
                        : cuts.computeIfAbsent(
                                new Cut(index, measure.scope()),
                                key -> Evaluation.of(cut(index, key.scope()), data, "", workers));
        int[][] votes = measure.consensus() ? votes(cascade.effectiveFallback()) : new int[0][];
        IntPredicate reached = i -> !own || reaches(seen.predictions().get(i), index);
        IntPredicate accepted = i -> margin != null
                ? seen.predictions().get(i).confidence() >= margin
                : own
                        ? seen.predictions().get(i).stage() == index
                        : seen.predictions().get(i).accepted()
                                || (measure.consensus() && choices(votes, i) < votes.length);
        IntPredicate right = seen::isRight;
        IntPredicate counted = switch (measure.of()) {
            case CORRECT, RELIABILITY -> accepted.and(right);
            case ERRORS -> accepted.and(right.negate());
            case REJECTED -> accepted.negate();
            case ACCEPTED -> accepted;
            case NOT_WRONG -> accepted.negate().or(right);
            case FORCED_CORRECT -> right;
            case FORCED_ERRORS -> right.negate();
        };
        IntPredicate guessed = i -> isClass(seen.predictions().get(i).label(), measure.guess());
        int[] images = IntStream.range(0, data.size())
                .filter(i -> isClass(seen.truth()[i], measure.truth()))
                .filter(i -> measure.of() != Measure.Outcome.RELIABILITY || accepted.test(i))
                .toArray();
        return Optional.of(Measurement.count(
                IntStream.of(images).filter(reached.and(counted).and(guessed)).count(),
                images.length,
                measure.percent()));
    }

    /** Any label is of the class null. */
    private boolean isClass(int label, @Nullable String name) {
        return name == null || (label >= 0 && cascade.classes().get(label).equals(name));
    }

    /** One stage alone, with the gap between its top two classes in place of each confidence. */
    Evaluation gaps(int index) {
        return gaps.computeIfAbsent(index, key -> {
            Stage stage = cascade.stages().get(index);
            Stage bare = new Stage(
                    stage.name(),
                    stage.members(),
                    stage.combiner(),
                    new Rule.TopTwo(0.5f),
                    new Calibration(1, 0),
                    Stage.CLOSED);
            return Evaluation.of(cascade.withStages(List.of(bare), null), data, "", workers);
        });
    }

    Optional<Measurement> oracle(Measure.Oracle measure) {
        return stage(measure.stage()).map(this::votes).map(votes -> measurement(anyRight(votes), true));
    }

    Optional<Measurement> expert(Measure.OneExpert measure) {
        return stage(measure.stage())
                .filter(stage -> measure.place() < stage.members().size())
                .map(stage -> votes(stage)[measure.place()])
                .map(votes -> measurement(i -> votes[i] == whole.truth()[i], true));
    }

    Optional<Stage> stage(String name) {
        return cascade.stages().stream()
                .filter(stage -> stage.name().equals(name))
                .findFirst();
    }

    Optional<Measurement> passedOn(Measure.PassedOn measure) {
        int index = indexOf(measure.stage());
        if (index < 0) {
            return Optional.empty();
        }
        int[][] votes = votes(cascade.stages().get(index));
        IntPredicate passed = i -> reaches(whole.predictions().get(i), index + 1);
        IntPredicate disagree = i -> choices(votes, i) > 1;
        IntPredicate oneRight = anyRight(votes);
        IntPredicate reason = switch (measure.because()) {
            case DISAGREE -> disagree;
            case UNSURE -> disagree.negate();
            case ONE_RIGHT -> disagree.and(oneRight);
            case ALL_WRONG -> disagree.and(oneRight.negate());
        };
        return Optional.of(measurement(passed.and(reason), false));
    }

    Optional<Measurement> errorsAt(Measure.ErrorsAt measure) {
        Optional<Cascade> part = Optional.of(cascade);
        if (measure.stage() != null) {
            part = Stream.concat(cascade.stages().stream(), Stream.of(cascade.effectiveFallback()))
                    .filter(stage -> stage.name().equals(measure.stage()))
                    .findFirst()
                    .map(stage -> cascade.withStages(List.of(stage), null));
        }
        // A rule may force more rejects than were asked for; the comparison would then not be at equal rates.
        return part.map(chosen -> {
                    ThresholdSweep sweep =
                            StageAnswers.of(chosen, data, "", workers).sweep();
                    double share = (double) measure.rejected() / data.size();
                    return sweep.rejectingAtMost(share).operatingTarget().evidence();
                })
                .filter(seen -> seen.rejected() <= measure.rejected())
                .map(seen -> Measurement.count(seen.errors(), data.size(), false));
    }

    Optional<Measurement> verification(Measure.Verification measure) {
        return stage(measure.stage()).flatMap(stage -> verifiers.of(stage, measure));
    }

    /** A row of a member's confidences for each image. */
    float[] scores(int member) {
        return new CascadePredictor(cascade).scores(member, data.images(), workers);
    }

    /** By expert and image. */
    private int[][] votes(Stage stage) {
        ScoreMatrix matrix =
                new ScoreMatrix(stage.members().stream().map(this::scores).toList(), cascade.outputs());
        return IntStream.range(0, matrix.experts().size())
                .mapToObj(matrix::votes)
                .toArray(int[][]::new);
    }

    private IntPredicate anyRight(int[][] votes) {
        return i -> Stream.of(votes).anyMatch(expert -> expert[i] == whole.truth()[i]);
    }

    private static long choices(int[][] votes, int image) {
        return Stream.of(votes).mapToInt(expert -> expert[image]).distinct().count();
    }

    private static boolean reaches(Prediction prediction, int stage) {
        return !prediction.accepted() || prediction.stage() >= stage;
    }

    private Cascade cut(int index, Measure.Scope scope) {
        if (scope == Measure.Scope.UP_TO) {
            return cascade.withStages(cascade.stages().subList(0, index + 1), cascade.fallback());
        }
        List<EnsembleMember> members = scope == Measure.Scope.UNVERIFIED
                ? cascade.members().stream().map(StageEvaluation::unverified).toList()
                : cascade.members();
        return new Cascade(
                cascade.classes(),
                cascade.outlierClass(),
                cascade.normalisation(),
                cascade.features(),
                cascade.standardiser(),
                members,
                List.of(cascade.stages().get(index)),
                null,
                cascade.thresholdPolicy());
    }

    private static EnsembleMember unverified(EnsembleMember member) {
        Mlp recogniser = member.expert() instanceof Verifiers expert ? expert.recogniser() : null;
        int width = member.columns().length;
        return recogniser == null
                ? member
                : new EnsembleMember(
                        member.view(),
                        Arrays.copyOfRange(member.columns(), width - recogniser.inputs(), width),
                        recogniser);
    }

    int indexOf(String stage) {
        return cascade.stages().stream().map(Stage::name).toList().indexOf(stage);
    }

    private Measurement measurement(IntPredicate counted, boolean percent) {
        return Measurement.count(IntStream.range(0, data.size()).filter(counted).count(), data.size(), percent);
    }
}
