package io.inksieve.train;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The wall-clock seconds that a run spends in each of its phases. */
public final class PhaseTimer {
    private final Map<String, Double> seconds = new LinkedHashMap<>();

    public <T> T time(String phase, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        seconds.merge(phase, (System.nanoTime() - start) / 1e9, Double::sum);
        return result;
    }

    public void run(String phase, Runnable work) {
        time(phase, () -> {
            work.run();
            return phase;
        });
    }

    /** In the order in which the phases first ran. */
    public Map<String, Double> seconds() {
        return Collections.unmodifiableMap(seconds);
    }

    /** Likewise, to the millisecond. */
    public Map<String, Double> roundedSeconds() {
        Map<String, Double> rounded = new LinkedHashMap<>();
        seconds.forEach((phase, time) -> rounded.put(phase, Math.round(time * 1000) / 1000.0));
        return rounded;
    }
}
