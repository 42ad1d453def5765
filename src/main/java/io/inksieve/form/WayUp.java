package io.inksieve.form;

import io.inksieve.form.align.Alignment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Chooses among the turns of a grid that looks the same in each. Its digits do not: they are most legible upright. */
final class WayUp {
    /** All in log odds. With this lead, no more fields are read. */
    private static final double DECISIVE = 10;

    /** The lead that is needed once all fields are read. */
    private static final double CLEAR = 2;

    /** What the turn starts with in which the form is upright in the picture. */
    private static final double UPRIGHT = 1.5;

    /** No single field counts for more than this confidence does. */
    private static final double LEAST_CONFIDENCE = 0.05;

    private WayUp() {}

    /** Nothing if the writing leaves it open. A grid without any digit is taken to be upright. */
    static Optional<Alignment> of(
            List<Alignment> turns, List<FormField> fields, BiFunction<Alignment, FormField, Guess> reader) {
        if (turns.size() == 1) {
            return Optional.of(turns.get(0));
        }
        double[] scores = turns.stream()
                .mapToDouble(turn -> turn.isUpright() ? UPRIGHT : 0)
                .toArray();
        List<Iterator<Guess>> unread = turns.stream()
                .map(turn -> fields.stream()
                        .filter(field -> field.type() != FieldType.TICK)
                        .map(field -> reader.apply(turn, field))
                        .filter(guess -> !guess.label().isEmpty())
                        .iterator())
                .toList();
        if (unread.stream().noneMatch(Iterator::hasNext)) {
            return turns.stream().filter(Alignment::isUpright).findFirst();
        }
        while (lead(scores) < DECISIVE && unread.stream().allMatch(Iterator::hasNext)) {
            Arrays.setAll(
                    scores,
                    i -> scores[i]
                            + Math.log(Math.max(
                                    LEAST_CONFIDENCE,
                                    unread.get(i).next().answer().confidence())));
        }
        return IntStream.range(0, scores.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> scores[i]))
                .filter(best -> lead(scores) >= CLEAR)
                .map(turns::get);
    }

    private static double lead(double[] scores) {
        double[] sorted = Arrays.stream(scores).sorted().toArray();
        return sorted[sorted.length - 1] - sorted[sorted.length - 2];
    }
}
