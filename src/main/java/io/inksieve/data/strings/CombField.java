package io.inksieve.data.strings;

import io.inksieve.image.scan.Strip;
import java.util.ArrayList;
import java.util.List;

/** A row of printed cells, each with a character, a cross or nothing. */
final class CombField {
    private static final int HEIGHT = Strip.HEIGHT;

    private final CharacterBank bank;
    private final Sampler sampler;
    private final float pitch;
    private final float left;
    private final float top;
    private final float bottom;
    private final float slope;
    private final int cells;
    private final int width;

    private CombField(CharacterBank bank, Sampler sampler, int room) {
        this.bank = bank;
        this.sampler = sampler;
        left = sampler.between(-2, 6);
        pitch = Math.min(
                room - 8f,
                sampler.chance(0.25) ? sampler.between(13, 22) : sampler.between(21, 34) + sampler.near(0, 16));
        // Of a tall cell, only the band with the writing is shown.
        boolean tall = sampler.chance(0.15);
        top = tall ? -sampler.between(1, 4) : sampler.between(-1.5, 5.5);
        bottom = HEIGHT - 1 - (tall ? -sampler.between(1, 4) : sampler.between(-1.5, 5.5));
        slope = sampler.jitter(0.025);
        cells = Math.max(1, Math.min(1 + sampler.below(7), (int) ((room - left - 2) / pitch)));
        width = (int) Math.min(room, Math.max(16, left + cells * pitch + sampler.between(-1, 7)));
    }

    /** No wider than {@code room}. */
    static FieldImage compose(CharacterBank bank, Sampler sampler, int room) {
        CombField comb = new CombField(bank, sampler, room);
        Paper paper = new Paper(comb.width, sampler);
        comb.print(paper.lines);
        paper.decorateCells();
        InkLayer writing = new InkLayer(comb.width);
        List<String> transcript = comb.fill(writing, paper);
        return new FieldImage(paper.strip(writing), transcript);
    }

    private void print(InkLayer lines) {
        InkLayer.Pen rule = new InkLayer.Pen(sampler.near(0.2, 1.3), sampler.between(0.3, 1));
        InkLayer.Pen heavy =
                new InkLayer.Pen(rule.radius() + sampler.near(0, 1.6), sampler.between(rule.darkness(), 1));
        float kind = sampler.between(0, 1);
        float gap = kind < 0.15 ? sampler.between(1, 3) : 0;
        boolean teeth = kind > 0.85;
        boolean continues = kind > 0.5 && !teeth;
        float toothTop = teeth ? bottom - sampler.between(0.15, 0.55) * (bottom - top) : top;
        float lean = sampler.jitter(1.2);
        InkLayer.Pen upper = sampler.chance(0.5) ? heavy : rule;
        InkLayer.Pen lower = sampler.chance(0.5) ? heavy : rule;
        float reachUp = continues && sampler.chance(0.7) ? 8 : 0;
        float reachDown = continues && sampler.chance(0.7) ? 8 : 0;
        for (int cell = 0; cell < cells; cell++) {
            float from = left + cell * pitch + gap;
            float to = from + pitch - 2 * gap;
            if (!teeth) {
                lines.line(from, top + slope * from, to, top + slope * to, upper);
            }
            lines.line(from, bottom + slope * from, to, bottom + slope * to, lower);
            for (int side = cell == 0 || gap > 0 ? 0 : 1; side < 2; side++) {
                float x = side == 0 ? from : to;
                boolean outer = (cell == 0 && side == 0) || (cell == cells - 1 && side == 1);
                InkLayer.Pen pen = sampler.chance(outer ? 0.6 : 0.15) ? heavy : rule;
                if (outer && sampler.chance(0.15)) {
                    pen = new InkLayer.Pen(sampler.between(1.5, 3), heavy.darkness());
                }
                lines.line(x + lean, toothTop - reachUp + slope * x, x - lean, bottom + reachDown + slope * x, pen);
            }
        }
        if (continues) {
            lines.line(-1, bottom, width, bottom + slope * width, lower);
        }
    }

    private List<String> fill(InkLayer writing, Paper paper) {
        float size = Math.min((bottom - top) * sampler.between(0.36, 0.9), Math.min(28, 1.45f * pitch));
        Hand hand = new Hand(bank, sampler, new InkLayer(width), size, false);
        Hand printer = new Hand(bank, sampler, writing, size, bank.hasPrint());
        float printShare = sampler.chance(0.22) ? Math.min(1, sampler.between(0.3, 1.4)) : 0;
        float emptyShare = sampler.chance(printShare > 0 ? 0.8 : 0.3) ? sampler.between(0.1, 0.7) : 0.02f;
        int crossed = printShare == 0 && sampler.chance(0.3) ? 1 + sampler.below(3) : 0;
        float printSize = (bottom - top) * sampler.between(0.4, 0.7);
        float offset = sampler.jitter(0.15) * (bottom - top);
        float widening = Math.min(1, pitch / 24) * sampler.between(0.8, 1.3);
        List<String> transcript = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            boolean isPrint = sampler.chance(printShare);
            Hand writer = isPrint ? printer : hand;
            CharacterBank.Choice choice = writer.chooseAny();
            Placement box = place(
                    cell,
                    writer,
                    isPrint ? printSize : size,
                    offset,
                    choice.shape().aspect() * widening);
            int written = writer.transcript().size();
            if (cell < crossed) {
                float height = sampler.chance(0.35) ? bottom - top : size * sampler.between(0.7, 1.1);
                writer.cross(place(cell, writer, height, 0, Math.min(pitch / height, sampler.between(0.6, 1.2))));
            } else if (sampler.chance(emptyShare)) {
                if (sampler.chance(0.3)) {
                    choice.shape().stamp(paper.showThrough, box, 1);
                }
            } else if (sampler.chance(0.008)) {
                writer.spoil(place(cell, writer, size, offset, 0.8f * widening), sampler.chance(0.5));
            } else if (cell > 0 && sampler.chance(0.015)) {
                writer.separate(sampler.among(List.of(".", ",", "-")), place(cell, writer, size, offset, 0.3f));
            } else {
                writer.write(choice, box);
            }
            transcript.addAll(
                    writer.transcript().subList(written, writer.transcript().size()));
            if (sampler.chance(0.15)) {
                neighbour(cell, writer, size);
            }
        }
        // Pencil beside print is much the paler.
        float darkness = printShare > 0 ? sampler.between(0.25, 1) : 1;
        for (int i = 0; i < writing.values.length; i++) {
            writing.values[i] = Math.max(writing.values[i], darkness * hand.ink.values[i]);
        }
        return transcript;
    }

    private Placement place(int cell, Hand writer, float size, float offset, float aspect) {
        float height = Math.min(HEIGHT - 2f, size * writer.variation());
        float across = Math.min(pitch, height * aspect * writer.variation());
        // A bare stroke keeps off the cell's sides, in which it would vanish.
        float play = across < 0.35 * height ? 0.25f * pitch : (pitch - across) / 2 + 1.5f;
        float centre = left + (cell + 0.5f) * pitch + sampler.jitter(writer.isPrint ? play / 2 : play);
        float middle = (top + bottom) / 2 + slope * centre + offset + (writer.variation() - 1) * 8;
        return new Placement(
                centre - across / 2,
                Math.max(0, Math.min(HEIGHT - 1 - height, middle - height / 2)),
                across,
                height,
                0.7f * writer.slant);
    }

    /** The edge of what is written in the row above or below. */
    private void neighbour(int cell, Hand writer, float size) {
        CharacterShape shape = writer.chooseAny().shape();
        float y = sampler.chance(0.5)
                ? Math.min(top, 3) - size - sampler.between(0, 2)
                : Math.max(bottom, HEIGHT - 4) + sampler.between(0, 2);
        writer.draw(shape, new Placement(left + (cell + 0.25f) * pitch, y, size * shape.aspect(), size, writer.slant));
    }
}
