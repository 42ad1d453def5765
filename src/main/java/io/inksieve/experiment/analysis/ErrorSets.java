package io.inksieve.experiment.analysis;

import io.inksieve.metrics.Overlap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** For each expert, the images that it misreads. */
record ErrorSets(List<BitSet> misread) {
    int errors(int expert) {
        return misread.get(expert).cardinality();
    }

    /** How many images both misread. */
    int doubleFault(int one, int other) {
        return shared(List.of(one, other));
    }

    /** How many images all of these experts misread: the errors of an oracle that always asks the right one. */
    int shared(List<Integer> experts) {
        BitSet shared = new BitSet();
        shared.or(misread.get(experts.get(0)));
        experts.forEach(expert -> shared.and(misread.get(expert)));
        return shared.cardinality();
    }

    /** Jaccard's distance: of the images that either misreads, the share that only one does. It is a metric. */
    double distance(int one, int other) {
        int both = doubleFault(one, other);
        int either = errors(one) + errors(other) - both;
        return either == 0 ? 0 : (double) (either - both) / either;
    }

    double[][] distances() {
        return experts()
                .mapToObj(one ->
                        experts().mapToDouble(other -> distance(one, other)).toArray())
                .toArray(double[][]::new);
    }

    /** The closest three experts and the farthest three, or the only group that there is. */
    List<Overlap> overlaps() {
        if (misread.size() <= 3) {
            return List.of(overlap(experts().boxed().toList()));
        }
        List<List<Integer>> triples = new ArrayList<>();
        for (int a = 0; a < misread.size(); a++) {
            for (int b = a + 1; b < misread.size(); b++) {
                for (int c = b + 1; c < misread.size(); c++) {
                    triples.add(List.of(a, b, c));
                }
            }
        }
        double[][] apart = distances();
        Comparator<List<Integer>> byPerimeter = Comparator.comparingDouble(three -> apart[three.get(0)][three.get(1)]
                + apart[three.get(0)][three.get(2)]
                + apart[three.get(1)][three.get(2)]);
        return List.of(overlap(Collections.min(triples, byPerimeter)), overlap(Collections.max(triples, byPerimeter)));
    }

    private Overlap overlap(List<Integer> experts) {
        BitSet any = new BitSet();
        experts.forEach(expert -> any.or(misread.get(expert)));
        int[] regions = new int[1 << experts.size()];
        any.stream().forEach(image -> {
            int region = 0;
            for (int e = 0; e < experts.size(); e++) {
                region |= misread.get(experts.get(e)).get(image) ? 1 << e : 0;
            }
            regions[region]++;
        });
        return new Overlap(experts, regions);
    }

    private IntStream experts() {
        return IntStream.range(0, misread.size());
    }
}
