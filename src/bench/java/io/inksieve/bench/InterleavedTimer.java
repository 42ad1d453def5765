package io.inksieve.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times contenders in turn, round after round, so that a machine whose speed drifts slows them all alike. */
final class InterleavedTimer {
    private static final int WARM_UPS = 2;
    private static final int ROUNDS = 7;

    private final Map<String, Runnable> contenders = new LinkedHashMap<>();
    private final Map<String, double[]> seconds = new LinkedHashMap<>();

    InterleavedTimer enter(String name, Runnable work) {
        contenders.put(name, work);
        seconds.put(name, new double[ROUNDS]);
        return this;
    }

    InterleavedTimer run() {
        for (int round = -WARM_UPS; round < ROUNDS; round++) {
            System.err.println(round < 0 ? "warming up" : "round " + (round + 1) + " of " + ROUNDS);
            for (Map.Entry<String, Runnable> contender : contenders.entrySet()) {
                long start = System.nanoTime();
                contender.getValue().run();
                seconds.get(contender.getKey())[Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
            }
        }
        return this;
    }

    double median(String name) {
        return middle(seconds.get(name));
    }

    /** The median time of the fastest of a peer's set-ups. */
    double best(List<String> names) {
        return names.stream().mapToDouble(this::median).min().orElseThrow();
    }

    /** Likewise, of those whose names start with {@code prefix}. */
    double best(String prefix) {
        return best(seconds.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .toList());
    }

    Map<String, Double> medians() {
        Map<String, Double> medians = new LinkedHashMap<>();
        seconds.forEach((name, times) -> medians.put(name, middle(times)));
        return medians;
    }

    private static double middle(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
