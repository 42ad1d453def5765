package io.inksieve.data.strings;

import io.inksieve.number.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The writer of one field, with one pen and one slant. It keeps the transcript of what it writes. */
final class Hand {
    final InkLayer ink;
    final InkLayer.Pen pen;
    final boolean isPrint;
    final float slant;

    private final CharacterBank bank;
    private final Sampler sampler;
    private final List<String> transcript = new ArrayList<>();

    /** Whether characters are redrawn along their middle lines, and not copied with the pen that they came with. */
    private final boolean redraws;

    private final float unsteadiness;
    private List<InkLayer.Point> lastLine = List.of();

    /** {@code size} is the usual height of its characters, in pixels. */
    Hand(CharacterBank bank, Sampler sampler, InkLayer ink, float size, boolean isPrint) {
        this.bank = bank;
        this.sampler = sampler;
        this.ink = ink;
        this.isPrint = isPrint;
        redraws = !isPrint && sampler.chance(0.85);
        pen = new InkLayer.Pen(
                Math.max(0.25f, (size + 20) / 2 * (0.013f + sampler.between(0, 0.028) + sampler.near(0, 0.045))), 1);
        slant = isPrint ? sampler.jitter(0.06) : 0.15f + sampler.jitter(0.45) + (sampler.chance(0.18) ? 0.35f : 0);
        unsteadiness = isPrint ? 0.02f : sampler.between(0.05, 0.3);
    }

    List<String> transcript() {
        return transcript;
    }

    /** A factor near 1, by which one character differs from the others. */
    float variation() {
        return 1 + sampler.jitter(unsteadiness);
    }

    CharacterBank.Choice choose(int symbol) {
        return bank.pick(symbol, isPrint, redraws, sampler);
    }

    CharacterBank.Choice chooseAny() {
        return choose(sampler.below(bank.classes().size()));
    }

    void write(CharacterBank.Choice choice, Placement box) {
        draw(choice.shape(), box);
        transcript.add(bank.classes().get(choice.symbol()));
    }

    /** Writes without lifting the pen from the character before: at the top, as after a 0 or a 5, or lower down. */
    void writeJoined(CharacterBank.Choice choice, Placement box) {
        List<InkLayer.Point> before = lastLine;
        String previous = transcript.isEmpty() ? "" : transcript.get(transcript.size() - 1);
        write(choice, box);
        float from = switch (previous) {
            case "0", "5", "8" -> sampler.between(0, 0.25);
            case "2" -> 0.95f;
            case "4", "6", "7" -> sampler.between(0.45, 0.65);
            default -> -1;
        };
        if (from >= 0 && !before.isEmpty() && !lastLine.isEmpty()) {
            ink.arc(
                    nearest(before, box.at(-0.5, from)),
                    nearest(lastLine, box.at(0.3, from * sampler.between(0, 1))),
                    sampler.jitter(0.12) * box.height(),
                    new InkLayer.Pen(0.8f * pen.radius(), sampler.between(0.6, 1)));
        }
    }

    private static InkLayer.Point nearest(List<InkLayer.Point> points, InkLayer.Point target) {
        return Collections.min(
                points,
                Comparator.comparingDouble(
                        point -> Math.abs(point.x() - target.x()) + 2 * Math.abs(point.y() - target.y())));
    }

    /** Leaves no trace in the transcript. */
    void draw(CharacterShape shape, Placement box) {
        lastLine = redraws ? shape.trace(box) : List.of();
        if (lastLine.isEmpty()) {
            shape.stamp(ink, box, 1);
            return;
        }
        // The outline bends a little, and the pressure changes along the stroke.
        float bend = 0.3f * unsteadiness * box.height();
        float bendX = sampler.jitter(bend);
        float bendY = sampler.jitter(bend);
        float phase = sampler.between(0, 1);
        float fading = sampler.near(0, 0.7);
        float across = sampler.jitter(1.5) / box.height();
        float down = sampler.jitter(1.5) / box.height();
        lastLine = lastLine.stream()
                .map(point -> new InkLayer.Point(
                        point.x() + bendX * Sampler.wave(phase + 0.8f * point.y() / box.height()),
                        point.y() + bendY * Sampler.wave(phase + 0.8f * point.x() / box.height())))
                .toList();
        for (InkLayer.Point point : lastLine) {
            float pressure = 1 - fading * (1 + Sampler.wave(phase + across * point.x() + down * point.y())) / 2;
            ink.dot(point, new InkLayer.Pen(pen.radius() * (0.6f + 0.4f * pressure), pressure));
        }
    }

    /** Writes one of {@link Symbols#SEPARATORS} from the left of a box as high as a character, and returns its width. */
    float separate(String separator, Placement box) {
        float size = box.height();
        float width = size
                * switch (separator) {
                    case "." -> stop(box);
                    case "," -> comma(box);
                    case "/" -> slash(box);
                    default -> dash(box, sampler.between(0.25, 0.6), sampler.between(0.4, 0.7));
                };
        transcript.add(separator);
        return width;
    }

    /** Writes one of the strokes that close an amount, and returns its width. */
    float close(Placement box) {
        float kind = sampler.between(0, 1);
        float width;
        if (kind < 0.3) {
            float level = sampler.between(0.25, 0.75);
            dash(box, sampler.between(0.05, 0.4), level);
            width = dash(box, sampler.between(0.06, 0.45), level + sampler.between(0.15, 0.32));
        } else {
            width = dash(
                    box, kind < 0.55 ? sampler.between(0.7, 3) : sampler.between(0.2, 0.7), sampler.between(0.3, 1));
        }
        transcript.add("-");
        return width * box.height();
    }

    private float stop(Placement box) {
        InkLayer.Point at =
                box.at(0, 0.92 + sampler.jitter(0.12) - (sampler.chance(0.12) ? sampler.between(0, 0.45) : 0));
        float length = isPrint ? 0 : 0.07f * box.height();
        ink.line(
                at.x() + 1,
                at.y(),
                at.x() + 1 + sampler.jitter(length),
                at.y() + sampler.jitter(length),
                new InkLayer.Pen(
                        Math.max(isPrint ? 0.06f * box.height() : 0.6f, pen.radius() * sampler.between(0.9, 1.5)),
                        sampler.between(0.75, 1)));
        return 2 / box.height();
    }

    private float comma(Placement box) {
        float start = sampler.between(0.75, 0.92);
        InkLayer.Point from = box.at(0, start);
        InkLayer.Point to = box.at(0, start + sampler.between(0.22, 0.45));
        ink.arc(
                new InkLayer.Point(from.x() + sampler.between(1, 1 + 0.15 * box.height()), from.y()),
                to,
                sampler.between(0, 1),
                pen);
        return 0.14f;
    }

    /** Longer and more slanted than any 1. */
    private float slash(Placement box) {
        float width = sampler.between(0.35, 0.6);
        InkLayer.Point top = box.at(0, -sampler.between(0.1, 0.25));
        ink.arc(
                box.at(0, sampler.between(1.12, 1.3)),
                new InkLayer.Point(top.x() + width * box.height(), top.y()),
                sampler.jitter(1),
                pen);
        return width;
    }

    private float dash(Placement box, float length, float level) {
        InkLayer.Point from = box.at(0, level);
        float rise = isPrint ? 0 : Math.min(length, 0.6f) * box.height() * (0.12f + sampler.jitter(0.45));
        ink.arc(
                from,
                new InkLayer.Point(from.x() + length * box.height(), from.y() - rise),
                isPrint ? 0 : sampler.jitter(1),
                pen);
        return length;
    }

    /** The cross that marks a cell as unused. */
    void cross(Placement box) {
        for (int stroke = 0; stroke < 2; stroke++) {
            ink.arc(
                    box.at(stroke + sampler.jitter(0.35), sampler.jitter(0.4)),
                    box.at(1 - stroke + sampler.jitter(0.35), 1 + sampler.jitter(0.35)),
                    sampler.jitter(0.18) * box.height(),
                    pen);
        }
        note(Symbols.CROSSED);
    }

    /** A letter, a scribble or a character that is struck through. */
    void spoil(Placement box, boolean asLetter) {
        Optional<CharacterShape> letter = asLetter ? bank.pickOutlier(sampler) : Optional.empty();
        if (letter.isPresent()) {
            draw(letter.get(), box);
        } else {
            if (sampler.chance(0.7)) {
                draw(chooseAny().shape(), box);
            }
            scribble(box);
        }
        note(Symbols.OUTLIER);
    }

    private void scribble(Placement box) {
        boolean upright = sampler.chance(0.5);
        int strokes = 4 + sampler.below(5);
        InkLayer.Point last = box.at(0, upright ? 1 : 0.1);
        for (int stroke = 1; stroke <= strokes; stroke++) {
            float along = (float) stroke / strokes + sampler.jitter(0.2);
            float side = stroke % 2 + sampler.jitter(0.25);
            InkLayer.Point next = upright ? box.at(along, 1 - side) : box.at(side, along);
            ink.arc(last, next, sampler.jitter(2), pen);
            last = next;
        }
    }

    /** One or two lines through all that was written, which cancel it. */
    void strikeOut(float left, float right, float middle, float size) {
        for (int line = sampler.below(2); line < 2; line++) {
            ink.arc(
                    new InkLayer.Point(left - 2, middle + sampler.jitter(0.25) * size),
                    new InkLayer.Point(right + 2, middle + sampler.jitter(0.25) * size),
                    sampler.jitter(1.5),
                    pen);
        }
        transcript.removeIf(Symbols.SEPARATORS::contains);
        transcript.replaceAll(symbol -> Symbols.OUTLIER);
    }

    private void note(String symbol) {
        transcript.add(symbol);
        lastLine = List.of();
    }
}
