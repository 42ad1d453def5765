package io.inksieve.train.tune;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.config.TuneConfig;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MemoryEstimate;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.Expert;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.math.MathKernels;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.system.Progress;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.cnn.BatchNormFolding;
import io.inksieve.train.cnn.BatchNormUnfolding;
import io.inksieve.train.cnn.CnnRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Goes on training a cascade's MLPs and CNNs from their weights, on any device. */
final class NetworkTuner {
    /** Glyphs on which the statistics of batch normalisation are measured. */
    private static final int MEASURED = 256;

    private static final float AVERAGING = 0.25f;

    /** The most inner features that an MLP is tuned on. */
    private static final int INNER_WORDS = 1 << 26;

    private final Cascade cascade;
    private final TuningSet set;
    private final TuneConfig config;
    private final float smoothing;
    private final TrainingContext context;
    private final AugmentationPlan plan;
    private final Expert[] experts;
    private final List<LearningCurve> losses = new ArrayList<>();

    /** {@code smoothing} of the labels should be as in the first training, so that margins keep their meaning. */
    NetworkTuner(Cascade cascade, TuningSet set, TuneConfig config, float smoothing, TrainingContext context) {
        this.cascade = cascade;
        this.set = set;
        this.config = config;
        this.smoothing = smoothing;
        this.context = context;
        plan = set.plan(cascade.normalisation(), config);
        experts = cascade.members().stream().map(EnsembleMember::expert).toArray(Expert[]::new);
    }

    /** A CNN stays as it is if an expert that cannot follow it reads its inner features. */
    static boolean tunes(Cascade cascade, EnsembleMember member) {
        return member.expert() instanceof Mlp
                || (member.expert() instanceof Cnn
                        && cascade.members().stream().noneMatch(reader -> {
                            InnerView view = reader.innerView();
                            return view != null && view.source().equals(member) && !(reader.expert() instanceof Mlp);
                        }));
    }

    Cascade tune() {
        List<Integer> cnns = members(member -> member.expert() instanceof Cnn);
        List<Integer> onColumns = members(member -> member.expert() instanceof Mlp && member.innerView() == null);
        List<Integer> onInnerViews = members(member -> member.innerView() != null);
        if (!cnns.isEmpty()) {
            context.device().prepareCnns().ifPresent(context.progress()::notice);
        }
        context.device().reserve(memory(cnns, onColumns, onInnerViews));
        if (!onColumns.isEmpty()) {
            tuneOnColumns(onColumns);
        }
        if (!cnns.isEmpty()) {
            tuneCnns(cnns);
        }
        onInnerViews.forEach(this::tuneOnInnerView);
        return cascade.withExperts(List.of(experts));
    }

    List<LearningCurve> losses() {
        return List.copyOf(losses);
    }

    private List<Integer> members(Predicate<EnsembleMember> kind) {
        return IntStream.range(0, experts.length)
                .filter(i -> kind.test(member(i)) && tunes(cascade, member(i)))
                .boxed()
                .toList();
    }

    private EnsembleMember member(int index) {
        return cascade.members().get(index);
    }

    private Mlp mlp(int index) {
        return (Mlp) experts[index];
    }

    private MemoryEstimate memory(List<Integer> cnns, List<Integer> onColumns, List<Integer> onInnerViews) {
        int inputs = onColumns.stream().mapToInt(i -> mlp(i).inputs()).max().orElse(1);
        int hidden = Stream.concat(onColumns.stream(), onInnerViews.stream())
                .mapToInt(i -> mlp(i).hidden())
                .max()
                .orElse(1);
        Map<CnnArchitecture, Long> shapes = cnns.stream()
                .collect(Collectors.groupingBy(
                        i -> BatchNormUnfolding.architecture((Cnn) experts[i]), Collectors.counting()));
        return new MemoryEstimate(
                set.data().images().pixels().length
                        + (long) Integer.BYTES * set.data().size(),
                1,
                plan.rows(),
                cascade.features().width(),
                Math.max(1, onColumns.size()),
                0,
                new MlpLayout(inputs, hidden, set.classes(), MathKernels.padded(inputs + 1)),
                TuningSet.BATCH,
                0,
                0,
                0,
                onInnerViews.stream().mapToInt(i -> mlp(i).inputs()).max().orElse(0),
                1,
                shapes.entrySet().stream()
                        .map(shape -> new MemoryEstimate.Cnns(
                                shape.getKey(),
                                TuningSet.BATCH,
                                shape.getValue().intValue()))
                        .toList());
    }

    private void tuneCnns(List<Integer> members) {
        List<CnnJob> jobs = members.stream().map(this::job).toList();
        List<CnnState> trained = CnnRun.train("tuning CNNs", jobs, Integer::toString, context);
        for (int i = 0; i < jobs.size(); i++) {
            finish(
                    members.get(i),
                    BatchNormFolding.fold(jobs.get(i), trained.get(i)),
                    trained.get(i).losses());
        }
    }

    private CnnJob job(int index) {
        Cnn cnn = (Cnn) experts[index];
        AugmentationPlan own = plan.of(member(index).glyph());
        RandomStream random = RandomStream.of(config.seed(), "cnn").fork(index);
        float[] glyphs = set.glyphs(own, someRows(MEASURED, random.fork(0)));
        return new CnnJob(
                member(index).view(),
                BatchNormUnfolding.architecture(cnn),
                set.data(),
                set.samples(),
                new CnnInput.Glyphs(own.normalisation(), own.distortion()),
                new StepSchedule(
                        set.samples().length,
                        TuningSet.BATCH,
                        set.epochs(),
                        new Optimiser.Adam(config.rate()),
                        Schedule.COSINE,
                        0),
                smoothing,
                AVERAGING,
                random,
                BatchNormUnfolding.state(cnn, glyphs));
    }

    private int[] someRows(int most, RandomStream random) {
        int[] rows = set.rows();
        return IntStream.of(random.sample(Math.min(most, rows.length), rows.length))
                .map(i -> rows[i])
                .toArray();
    }

    private void tuneOnColumns(List<Integer> members) {
        try (DeviceImages images = context.device().upload(set.data());
                FeatureTable table = context.timer().time("features", () -> extract(images))) {
            int[] rows = set.rows();
            members.stream()
                    .collect(Collectors.groupingBy(
                            i -> hyperparameters(mlp(i), rows.length), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(group -> train(group, table, rows, i -> member(i).columns()));
        }
    }

    /** Scaled as the model scales them, which its weights expect. */
    private FeatureTable extract(DeviceImages images) {
        try (Progress.Task task = context.progress().start("features", plan.rows())) {
            FeatureTable table = images.extract(plan, cascade.features(), task);
            table.standardise(cascade.standardiser());
            return table;
        }
    }

    /** After its source, whose new inner features it must learn to read. */
    private void tuneOnInnerView(int index) {
        InnerView view = Objects.requireNonNull(member(index).innerView());
        GlyphExpert source = (GlyphExpert) experts[cascade.members().indexOf(view.source())];
        int width = source.innerWidth();
        int[] rows = someRows(INNER_WORDS / width, RandomStream.of(config.seed(), "inner rows"));
        float[] features = new float[rows.length * width];
        context.workers().forEach((rows.length + MEASURED - 1) / MEASURED, chunk -> {
            int[] some = Arrays.copyOfRange(rows, chunk * MEASURED, Math.min(rows.length, (chunk + 1) * MEASURED));
            float[] inner = source.inner(set.glyphs(plan.of(view.source().glyph()), some), some.length);
            System.arraycopy(inner, 0, features, chunk * MEASURED * width, inner.length);
        });
        int[] labels = IntStream.of(rows)
                .map(row -> set.data().labels()[plan.source(row)])
                .toArray();
        try (FeatureTable table = context.device().supply(new FeatureMatrix(features, width, labels, set.classes()))) {
            table.standardise(view.standardiser());
            train(
                    List.of(index),
                    table,
                    IntStream.range(0, rows.length).toArray(),
                    i -> IntStream.range(0, width).toArray());
        }
    }

    /** The table has a copy for each epoch, so one pass over it is all of them. */
    private MlpHyperparameters hyperparameters(Mlp mlp, int rows) {
        return new MlpHyperparameters(
                mlp.activation(),
                mlp.hidden(),
                mlp.classes(),
                rows,
                TuningSet.BATCH,
                1,
                new Optimiser.Adam(config.rate()),
                Schedule.COSINE,
                0,
                mlp.activation() == Activation.SIGMOID ? 0 : smoothing);
    }

    private void train(List<Integer> members, FeatureTable table, int[] rows, IntFunction<int[]> columns) {
        RandomStream order = RandomStream.of(config.seed(), "order");
        MlpGroup group = new MlpGroup(
                hyperparameters(mlp(members.get(0)), rows.length),
                members.stream()
                        .map(i -> new MlpGroup.Network(member(i).view(), table, columns.apply(i), rows, order, order)
                                .from(mlp(i)))
                        .toList());
        try (Progress.Task task = context.progress().start("tuning MLPs", members.size())) {
            List<TrainedMlp> trained =
                    context.timer().time("networks", () -> context.device().train(group, task));
            for (int i = 0; i < members.size(); i++) {
                finish(members.get(i), trained.get(i).mlp(), trained.get(i).losses());
            }
        }
    }

    private void finish(int member, Expert tuned, float[] curve) {
        experts[member] = tuned;
        losses.add(new LearningCurve("tuning", member(member).view(), curve));
    }
}
