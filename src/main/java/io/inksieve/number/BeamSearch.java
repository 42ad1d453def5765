package io.inksieve.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * CTC's prefix beam search (Hannun et al., 2014). A transcript's probability is the sum over its alignments. What is
 * pruned is lost and not shared out, so no probability is too high.
 */
final class BeamSearch {
    private static final int WIDTH = 32;

    /** A step that is this much less likely than the best prefix is not taken. */
    private static final double NEGLIGIBLE = 1e-7;

    private static final Comparator<Prefix> LIKELIEST_FIRST =
            (one, other) -> Double.compare(other.total(), one.total());

    private final Frames frames;
    private List<Prefix> beam = new ArrayList<>();

    /** The beam's probabilities are relative to its best, whose own this is, so that long strips do not underflow. */
    private double scale = 1;

    /** Indices of symbols, without blanks and repeats. */
    record Transcript(int[] symbols, double probability) {}

    private BeamSearch(Frames frames) {
        this.frames = frames;
        Prefix empty = new Prefix(null, frames.blank(), frames.blank());
        empty.endingInBlank = 1;
        beam.add(empty);
    }

    /** At least one transcript, the likeliest first. */
    static List<Transcript> of(Frames frames) {
        return of(frames, WIDTH);
    }

    static List<Transcript> of(Frames frames, int width) {
        BeamSearch search = new BeamSearch(frames);
        for (int frame = 0; frame < frames.count(); frame++) {
            search.keep(search.extended(frame, width), width);
        }
        return search.beam.stream()
                .map(prefix -> new Transcript(prefix.symbols(), prefix.total() * search.scale))
                .toList();
    }

    private List<Prefix> extended(int frame, int width) {
        double[] odds = new double[frames.classes()];
        Arrays.setAll(odds, symbol -> StrictMath.exp(frames.at(frame, symbol)));
        List<Prefix> reached = new ArrayList<>(beam);
        // A prefix has one parent, so a new one that starts below all of a full beam would be pruned at once.
        double cutoff = beam.size() < width ? 0 : Double.POSITIVE_INFINITY;
        for (Prefix prefix : beam) {
            prefix.reachedAt = frame;
            prefix.nextInBlank = prefix.total() * odds[frames.blank()];
            prefix.nextInSymbol = prefix.endingInSymbol * odds[prefix.last];
            cutoff = Math.min(cutoff, prefix.nextInBlank + prefix.nextInSymbol);
        }
        for (Prefix prefix : beam) {
            for (int symbol = 0; symbol < frames.blank(); symbol++) {
                // A symbol is written twice only with a blank between.
                double step = odds[symbol] * (symbol == prefix.last ? prefix.endingInBlank : prefix.total());
                if (step > NEGLIGIBLE && (step > cutoff || prefix.continuesInBeam(symbol, frame))) {
                    Prefix longer = prefix.plus(symbol);
                    if (longer.reachedAt != frame) {
                        longer.reachedAt = frame;
                        longer.nextInBlank = 0;
                        longer.nextInSymbol = 0;
                        reached.add(longer);
                    }
                    longer.nextInSymbol += step;
                }
            }
        }
        return reached;
    }

    private void keep(List<Prefix> reached, int width) {
        for (Prefix prefix : reached) {
            prefix.endingInBlank = prefix.nextInBlank;
            prefix.endingInSymbol = prefix.nextInSymbol;
        }
        reached.sort(LIKELIEST_FIRST);
        double best = Math.max(Double.MIN_NORMAL, reached.get(0).total());
        scale *= best;
        beam = reached.subList(0, Math.min(width, reached.size()));
        for (Prefix prefix : beam) {
            prefix.endingInBlank /= best;
            prefix.endingInSymbol /= best;
        }
    }

    /** A node of the tree of all transcripts. */
    private static final class Prefix {
        private final @Nullable Prefix parent;
        private final int last;
        private final int length;
        private final @Nullable Prefix[] children;
        private double endingInBlank;
        private double endingInSymbol;
        private double nextInBlank;
        private double nextInSymbol;
        private int reachedAt = -1;

        Prefix(@Nullable Prefix parent, int last, int symbols) {
            this.parent = parent;
            this.last = last;
            length = parent == null ? 0 : parent.length + 1;
            children = new Prefix[symbols];
        }

        double total() {
            return endingInBlank + endingInSymbol;
        }

        boolean continuesInBeam(int symbol, int frame) {
            Prefix child = children[symbol];
            return child != null && child.reachedAt == frame;
        }

        Prefix plus(int symbol) {
            Prefix child = children[symbol];
            if (child == null) {
                child = new Prefix(this, symbol, children.length);
                children[symbol] = child;
            }
            return child;
        }

        int[] symbols() {
            int[] symbols = new int[length];
            for (Prefix node = this; node != null && node.length > 0; node = node.parent) {
                symbols[node.length - 1] = node.last;
            }
            return symbols;
        }
    }
}
