package io.inksieve.data.strings;

import io.inksieve.image.scan.Strip;
import java.util.List;

/** A number written on open paper or on a line: an amount, a date, a code. Now and then a word, or nothing. */
final class FreeField {
    private static final int HEIGHT = Strip.HEIGHT;

    private final CharacterBank bank;
    private final Sampler sampler;
    private final Hand hand;
    private final int room;
    private final float size;
    private final float widening;
    private final float spacing;
    private final float joining;
    private final float middle;
    private final float slope;
    private final float start;

    /** Where a smaller character stands: from -0.5 at the top of the line to 0.5 on the baseline. */
    private final float settling;

    private float cursor;
    private float scale = 1;

    private FreeField(CharacterBank bank, Sampler sampler, int room) {
        this.bank = bank;
        this.sampler = sampler;
        this.room = room;
        size = HEIGHT * (sampler.chance(0.75) ? sampler.between(0.52, 0.88) : sampler.between(0.35, 0.58));
        hand = new Hand(bank, sampler, new InkLayer(room), size, bank.hasPrint() && sampler.chance(0.07));
        widening = hand.isPrint
                ? sampler.between(0.8, 1.2)
                : sampler.between(0.5, 1.1) + sampler.near(0, 1.3) * (1.25f - size / HEIGHT) * 1.6f;
        spacing = hand.isPrint ? sampler.between(0.08, 0.3) : sampler.near(0, 0.55) + sampler.between(-0.14, 0.07);
        joining = sampler.chance(0.35) ? sampler.between(0.3, 1) : 0.02f;
        middle = HEIGHT / 2f + sampler.jitter((HEIGHT - size) / 2);
        slope = sampler.jitter(0.04);
        start = sampler.between(0, 3) + sampler.near(0, 14) + Math.abs(hand.slant) * size / 4;
        cursor = start;
        settling = sampler.between(-0.3, 0.5);
    }

    /** No wider than {@code room}. */
    static FieldImage compose(CharacterBank bank, Sampler sampler, int room) {
        FreeField field = new FreeField(bank, sampler, room);
        field.write();
        int width = (int) Math.min(room, Math.max(16, field.cursor + sampler.between(1, 4) + sampler.near(0, 16)));
        Paper paper = new Paper(width, sampler);
        paper.decorate(field.middle + field.size / 2, field.size);
        if (width < 2 * HEIGHT && field.size < 0.62 * HEIGHT && sampler.chance(0.3)) {
            field.circle();
        }
        return new FieldImage(paper.strip(field.hand.ink), field.hand.transcript());
    }

    private void write() {
        float kind = sampler.between(0, 1);
        if (kind < 0.03) {
            cursor += sampler.between(10, 50);
        } else if (kind < 0.048) {
            for (int letters = 2 + sampler.below(5); letters > 0 && fits(); letters--) {
                spoil(true);
            }
        } else {
            number();
            if (kind < 0.054) {
                hand.strikeOut(start, cursor, middle, size);
            }
        }
    }

    private void number() {
        int length = 1 + sampler.below(4) + sampler.below(5);
        float kind = sampler.between(0, 1);
        String mark = sampler.chance(0.7) ? "." : ",";
        String divider = sampler.among(List.of("/", "-", "."));
        int decimals = kind < 0.15 ? 1 + sampler.below(2) : 0;
        boolean grouped = sampler.chance(0.4);
        int zeros = sampler.chance(0.4) ? 1 + sampler.below(4) : 0;
        int zero = bank.classes().indexOf("0");
        if (sampler.chance(0.06)) {
            separate(sampler.chance(0.7) ? "-" : mark);
        }
        for (int left = length; left > 0 && fits(); left--) {
            if (left < length) {
                if (kind > 0.9 && left % 2 == 0) {
                    separate(divider);
                } else if (left == decimals) {
                    separate(sampler.chance(0.5) ? "." : ",");
                } else if (left > decimals && (left - decimals) % 3 == 0) {
                    if (grouped) {
                        separate(mark);
                    } else if (sampler.chance(0.2)) {
                        cursor += sampler.between(0, 0.6) * size;
                    }
                }
            }
            if (sampler.chance(0.002)) {
                spoil(sampler.chance(0.4));
            } else if (left <= zeros && left < length && zero >= 0) {
                scale *= hand.isPrint ? 1 : sampler.near(1, 0.45);
                character(hand.choose(zero));
            } else {
                character(hand.chooseAny());
            }
        }
        if (!hand.isPrint && sampler.chance(0.22) && cursor + 8 < room) {
            separate(sampler.chance(0.8) ? "." : ",");
        }
        if (sampler.chance(0.2) && cursor + 12 < room) {
            cursor += sampler.near(0.05, 0.7) * size;
            cursor += hand.close(next(0));
        }
    }

    private boolean fits() {
        return cursor + size * Math.min(1.3, 0.85 * widening) + 2 < room;
    }

    private Placement next(float aspect) {
        float shrinking = Math.max(0.42f, scale);
        // Now and then one character, often a 1, 7 or 9, reaches well above or below the others.
        float reach = !hand.isPrint && scale == 1 && sampler.chance(0.1) ? sampler.between(1.1, 1.6) : 1;
        float usual = size * shrinking * hand.variation();
        float height = Math.min(HEIGHT - 1f, usual * reach);
        float centre = middle + slope * (cursor - 40) + (hand.variation() - 1) * size / 2 + (size - height) * settling;
        float top = Math.max(-0.5f, Math.min(HEIGHT - 0.5f - height, centre - height / 2));
        // Zeros that shrink grow flatter.
        float width = usual * Math.min(1.7f, aspect * widening * hand.variation() / (0.4f + 0.6f * shrinking));
        return new Placement(
                cursor,
                top,
                Math.max(0.5f, Math.min(room - cursor, width)),
                height,
                hand.slant + (hand.variation() - 1) / 2);
    }

    private void character(CharacterBank.Choice choice) {
        // A bare stroke that touches its neighbour is lost in it, for a person too.
        float clearance = choice.shape().aspect() < 0.35 ? 0.14f * size : 0;
        cursor += clearance;
        if (!fits()) {
            return;
        }
        Placement box = next(choice.shape().aspect());
        if (sampler.chance(joining)) {
            hand.writeJoined(choice, box);
        } else {
            hand.write(choice, box);
        }
        cursor += box.width() + clearance + size * (spacing + (hand.variation() - 1) / 2);
    }

    private void spoil(boolean asLetter) {
        Placement box = next(sampler.between(0.55, 0.9));
        hand.spoil(box, asLetter);
        cursor += box.width() + size * spacing / 2;
    }

    private void separate(String separator) {
        if (fits()) {
            cursor += size * sampler.between(0.04, 0.22);
            cursor += hand.separate(separator, next(0)) + size * sampler.between(0.08, 0.3);
        }
    }

    private void circle() {
        float centre = (start + cursor) / 2;
        float across = (cursor - start) / 2 + sampler.between(3, 6);
        float down = size / 2 + sampler.between(3, 6);
        for (float turn = 0; turn < 1; turn += 0.05f) {
            hand.ink.line(
                    centre + across * Sampler.wave(turn),
                    middle + down * Sampler.wave(turn + 0.25f),
                    centre + across * Sampler.wave(turn + 0.05f),
                    middle + down * Sampler.wave(turn + 0.3f),
                    hand.pen);
        }
    }
}
