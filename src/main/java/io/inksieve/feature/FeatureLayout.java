package io.inksieve.feature;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of a row of features: each feature set's, side by side. */
public record FeatureLayout(List<FeatureSet> featureSets) {
    public FeatureLayout {
        featureSets = List.copyOf(featureSets);
    }

    /** The given feature sets, once each and in their declared order. */
    public static FeatureLayout of(Collection<FeatureSet> wanted) {
        return new FeatureLayout(wanted.stream().distinct().sorted().toList());
    }

    public int width() {
        return featureSets.stream().mapToInt(FeatureSet::width).sum();
    }

    /** The first column of {@code featureSet}, or -1 if it has none. */
    public int offset(FeatureSet featureSet) {
        int offset = 0;
        for (FeatureSet each : featureSets) {
            if (each == featureSet) {
                return offset;
            }
            offset += each.width();
        }
        return -1;
    }

    public int[] columns(FeatureSet featureSet) {
        return IntStream.range(offset(featureSet), offset(featureSet) + featureSet.width())
                .toArray();
    }

    /** The feature sets that own any of {@code columns}. */
    public List<FeatureSet> owners(int[] columns) {
        return featureSets.stream()
                .filter(each -> {
                    int first = offset(each);
                    return IntStream.of(columns).anyMatch(column -> column >= first && column < first + each.width());
                })
                .toList();
    }
}
