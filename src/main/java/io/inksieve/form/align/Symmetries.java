package io.inksieve.form.align;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The maps under which a form looks much like itself. A page aligned by one of them would pass every other test, with
 * each value in the wrong field.
 *
 * @param turns about the middle of its print
 * @param shifts by a row or a column of its fields
 */
record Symmetries(List<Homography> turns, List<Homography> shifts) {
    private static final double ALIKE = 0.45;

    /** Two like fields are in one row or column if they are out of line by less than this, in pixels of the reference. */
    private static final double IN_LINE = 6;

    static Symmetries of(Reference reference, List<Rect> fields) {
        Rect printed = reference.printed();
        List<Rect> boxes = fields.stream().map(reference.fromTemplate()::bounds).toList();
        List<Rect> transposed = boxes.stream()
                .map(box -> new Rect(
                        /* left= */ box.top(),
                        /* top= */ box.left(),
                        /* width= */ box.height(),
                        /* height= */ box.width()))
                .toList();
        List<Homography> shifts = new ArrayList<>();
        for (int sign : new int[] {-1, 1}) {
            rowPitch(boxes).ifPresent(pitch -> shifts.add(Homography.of(1, 1, 0, sign * pitch)));
            rowPitch(transposed).ifPresent(pitch -> shifts.add(Homography.of(1, 1, sign * pitch, 0)));
        }
        Predicate<Homography> looksAlike =
                map -> Registration.refine(reference, reference.ink(), map).share() >= ALIKE;
        return new Symmetries(
                IntStream.range(1, 4)
                        .mapToObj(turn -> Homography.of(printed, printed.corners(), turn))
                        .filter(looksAlike)
                        .toList(),
                shifts.stream().filter(looksAlike).toList());
    }

    /** The median distance from a box to the next one below it. */
    private static OptionalDouble rowPitch(List<Rect> boxes) {
        double[] pitches = boxes.stream()
                .flatMapToDouble(box -> boxes.stream()
                        .filter(other ->
                                Math.abs(other.left() - box.left()) < IN_LINE && other.top() > box.top() + IN_LINE)
                        .mapToDouble(other -> other.top() - box.top())
                        .min()
                        .stream())
                .sorted()
                .toArray();
        return pitches.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(pitches[pitches.length / 2]);
    }
}
