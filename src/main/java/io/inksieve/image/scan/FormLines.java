package io.inksieve.image.scan;

import java.util.ArrayList;
import java.util.List;

/**
 * Tells the lines of a form from the straight strokes of a character. A form's line ends at the picture's edge or at
 * another such line. Any other line is judged by how it lies to the writing, and stays if in doubt: a 1 is straight too.
 */
final class FormLines {
    /** A line within this share of the picture from its edge may be the remains of a box. */
    private static final double RIM = 0.15;

    /** Each of the lines that are in doubt takes a pass over the picture. */
    private static final int MOST_JUDGED = 8;

    private final FloatImage picture;
    private final List<Line> lines;

    private FormLines(FloatImage picture, List<Line> lines) {
        this.picture = picture;
        this.lines = lines;
    }

    /** Of the lines that are darker than {@code threshold}. */
    static Writing erase(Writing writing, float threshold) {
        return new FormLines(writing.ink(), LineFinder.findAll(writing.ink(), threshold)).erase(writing);
    }

    private Writing erase(Writing all) {
        List<Line> form = anchored();
        Writing rest = all.without(form);
        if (!form.isEmpty() && isTightCrop(form, rest)) {
            return all;
        }
        List<Line> doubtful = lines.stream()
                .filter(line -> !form.contains(line) && (isAttached(line, form) || mayUnderline(line)))
                .limit(MOST_JUDGED)
                .toList();
        // Teeth first: each would pass for writing while another is judged.
        List<Line> teeth = doubtful.stream()
                .filter(line -> isTooth(line, form) && line.inset(picture) < 0.3)
                .toList();
        rest = rest.without(teeth);
        for (Line line : doubtful) {
            if (!teeth.contains(line)) {
                Writing trial = rest.without(List.of(line));
                rest = isForeign(line, form, writingOf(trial)) ? trial : rest;
            }
        }
        return rest;
    }

    private Strokes writingOf(Writing rest) {
        return rest.strokes().larger(0.08 * picture.longSide());
    }

    /** The largest set of lines in which each end of each is at the picture's edge or at another of the set. */
    private List<Line> anchored() {
        List<Line> form = new ArrayList<>(lines);
        form.removeIf(line -> !line.spans(picture) && line.length() < 9 * line.thickness());
        for (int before = -1; before != form.size(); ) {
            before = form.size();
            List<Line> others = List.copyOf(form);
            form.removeIf(line -> !(isAnchoredAt(line, line.from(), others) && isAnchoredAt(line, line.to(), others))
                    && others.stream().noneMatch(other -> isPrintedCorner(line, other)));
        }
        return form;
    }

    /** A 1 may reach from one rule to the next, so a line that stops halfway along another must look like it. */
    private boolean isAnchoredAt(Line line, int end, List<Line> others) {
        return line.leavesAt(end, picture)
                || others.stream()
                        .anyMatch(other -> line.meetsAt(end, other)
                                && (other.meets(line)
                                        || line.resembles(other)
                                        || (leaves(line) && line.ruled() && line.isSquareTo(other))));
    }

    private boolean isPrintedCorner(Line a, Line b) {
        return a.meets(b)
                && b.meets(a)
                && a.resembles(b)
                && b.resembles(a)
                && Math.max(a.length(), b.length()) > Math.max(18 * a.thickness(), 0.45 * picture.longSide());
    }

    /** In a tight crop the bar of a 7 and the stem of a 4 run from edge to edge too; but then the writing does as well. */
    private boolean isTightCrop(List<Line> form, Writing rest) {
        if (form.size() > 3) {
            return false;
        }
        Strokes writing = writingOf(rest);
        if (writing.isEmpty()) {
            return form.stream().anyMatch(line -> isTightOne(line, form.size() == 1));
        }
        Box box = writing.box();
        double slack = 1 + 0.05 * picture.height();
        double top = box.top();
        double bottom = box.bottom();
        for (Line line : form) {
            if (!writing.mayHaveDrawn(line) || writing.distanceTo(line) > 2 + 0.1 * picture.height()) {
                return false;
            } else if (line.level()) {
                top = Math.min(top, line.middle() - line.thickness());
                bottom = Math.max(bottom, line.middle() + line.thickness());
            }
        }
        boolean stem = form.stream().anyMatch(line -> !line.level());
        boolean fromTop = top <= slack;
        boolean toBottom = bottom >= picture.height() - slack;
        // Beside a stem, the rest of the character reaches the top but need not reach the bottom.
        return stem
                ? fromTop && (box.top() <= 2 * slack || picture.width() < 0.6 * picture.height())
                : fromTop && toBottom;
    }

    private boolean isTightOne(Line line, boolean alone) {
        return !line.level()
                && (picture.width() < 0.4 * picture.height()
                        || (line.inset(picture) > 0.3 && line.thickness() > 0.075 * line.length())
                        || (alone && line.inset(picture) > 0.4 && (Math.abs(line.slope()) > 0.1 || !line.ruled())));
    }

    /** Whether a line hangs on the form or on the picture's edge. */
    private boolean isAttached(Line line, List<Line> form) {
        return isTooth(line, form)
                || (line.inset(picture) < RIM && line.length() > 0.25 * line.room(picture))
                || (line.ruled() && leaves(line));
    }

    private boolean leaves(Line line) {
        return line.leavesAt(line.from(), picture) || line.leavesAt(line.to(), picture);
    }

    private static boolean isTooth(Line line, List<Line> form) {
        return form.stream().anyMatch(base -> line.meets(base) && line.resembles(base));
    }

    private boolean mayUnderline(Line line) {
        return line.level() && line.length() > Math.max(0.25 * picture.width(), 8 * line.thickness());
    }

    private boolean isForeign(Line line, List<Line> form, Strokes writing) {
        boolean attached = isAttached(line, form);
        if (writing.isEmpty()) {
            return line.level() ? attached || line.length() > 0.6 * picture.width() : attached && !mayBeOne(line, form);
        }
        Box box = writing.box();
        double first = (line.level() ? box.left() : box.top()) - line.from();
        double last = line.to() - (line.level() ? box.right() : box.bottom());
        double gap = writing.distanceTo(line);
        boolean otherPen =
                line.ruled() && !writing.mayHaveDrawn(line) && (!form.isEmpty() || Math.abs(line.slope()) < 0.07);
        if (line.level() && line.middle() > box.bottom() - 0.25 * box.height() && box.height() > 0.15 * line.length()) {
            // The foot of a 1 or a 2 touches it, and is not much longer than the digit is tall.
            double longEnough = (otherPen ? 1.1 : line.ruled() ? 1.35 : 1.7) * box.height();
            if (gap > 3 + line.thickness()
                    ? Math.min(first, last) > 0
                    : Math.min(first, last) > (otherPen ? 0.2 : 0.35) * box.height() && line.length() > longEnough) {
                return true;
            }
        }
        boolean overhangs = Math.max(first, last) > 0.15 * box.size();
        // With no form in sight, a level line that passes the writing at one end only is the bar of a 5 or the foot of
        // a 2.
        boolean bar = form.isEmpty() && line.level() && Math.min(first, last) < 0.35 * box.size();
        return attached
                && !bar
                && box.size() > 0.3 * line.length()
                && ((otherPen && (overhangs || gap > 3))
                        || gap > 0.3 * box.size()
                        || (isTooth(line, form) && gap > 3)
                        || (line.ruled() && line.length() > 1.6 * box.size() && line.inset(picture) < RIM));
    }

    /** Of an upright line that is all the ink there is. */
    private boolean mayBeOne(Line line, List<Line> form) {
        boolean askew = form.isEmpty()
                ? Math.abs(line.slope()) > 0.06
                : form.stream()
                        .noneMatch(other ->
                                other.level() ? line.isSquareTo(other) : Math.abs(line.slope() - other.slope()) < 0.03);
        return !isTooth(line, form)
                && (picture.width() < 0.4 * picture.height()
                        || askew
                        || (line.inset(picture) > RIM
                                && line.thickness() > (form.isEmpty() ? 0.035 : 0.1) * line.length())
                        || (line.inset(picture) > 0.06 && !line.ruled()));
    }
}
