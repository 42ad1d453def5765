package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.ViewConfig;
import io.inksieve.data.DataSet;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.feature.Projection;
import io.inksieve.image.GlyphVariant;
import io.inksieve.system.Workers;
import io.inksieve.train.TrainingData;
import io.inksieve.train.data.HostFeatures;
import io.inksieve.train.data.Oversampling;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A level's share of its seed's features. */
record LevelData(SeedRun seedRun, int[] rows, Workers workers) implements TrainingData {
    private StandardisedFeatures features() {
        return seedRun.features();
    }

    @Override
    public DataSet images() {
        return features().data();
    }

    @Override
    public int[] imageIndices() {
        AugmentationPlan plan = features().plan();
        return IntStream.of(Oversampling.distinct(
                        IntStream.of(rows).map(plan::original).toArray()))
                .map(plan::source)
                .toArray();
    }

    /** A table has its undistorted rows first, and those in random order. */
    @Override
    public int[] rows(int maxPerClass) {
        int[] distinct = IntStream.of(rows).distinct().sorted().toArray();
        return Stream.of(Oversampling.byGroup(distinct, classes(), this::label))
                .flatMapToInt(each -> IntStream.of(each).limit(maxPerClass))
                .toArray();
    }

    @Override
    public double share(int count) {
        return (double) count / (features().plan().rows() - features().plan().validationCount());
    }

    @Override
    public int label(int row) {
        return features().label(row);
    }

    @Override
    public FeatureTable table() {
        return features().table();
    }

    @Override
    public int[] columns(String view) {
        return seedRun.views().columns(view);
    }

    @Override
    public GlyphVariant glyph(String view) {
        return seedRun.views().glyph(view);
    }

    @Override
    public Optional<Projection> projection(String view, int[] fitted, int[] targets) {
        return seedRun.views().projection(view, fitted, targets);
    }

    @Override
    public FeatureMatrix onHost(String view, int[] wanted) {
        return HostFeatures.of(features(), columns(view), glyph(view), wanted, workers);
    }

    @Override
    public Optional<EnsembleMember> innerSource(String view) {
        return seedRun.config().views().get(view) instanceof ViewConfig.Inner inner
                ? seedRun.members(inner.layer()).stream()
                        .filter(EnsembleMember::readsGlyph)
                        .findFirst()
                : Optional.empty();
    }

    @Override
    public FeatureMatrix innerFeatures(EnsembleMember source, int[] wanted) {
        return features().innerFeatures(source, wanted, workers);
    }

    @Override
    public int[] validationRows() {
        return features().validationRows();
    }

    @Override
    public long validationErrors(EnsembleMember member) {
        return features().validationErrors(member);
    }
}
