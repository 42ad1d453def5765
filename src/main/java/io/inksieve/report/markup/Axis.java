package io.inksieve.report.markup;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/** A straight scale with labelled ticks. */
public record Axis(double low, double high, List<Tick> ticks) {
    /** As many labels as fit side by side on a phone. */
    private static final int MOST_STEPS = 5;

    public record Tick(double value, String label) {}

    /** The range, widened to round ticks. */
    public static Axis around(double least, double most, String unit) {
        double top = most > least ? most : least + 1;
        BigDecimal step = step(top - least);
        double size = step.doubleValue();
        return ticked(Math.floor(least / size) * size, Math.ceil(top / size) * size, step, unit);
    }

    /** Exactly this range, with the round ticks that fall in it. */
    public static Axis within(double low, double high, String unit) {
        return ticked(low, high, step(high - low), unit);
    }

    /** Whole numbers from 1 to {@code last}. */
    public static Axis counting(int last) {
        return ticked(1, Math.max(2, last), step(Math.max(MOST_STEPS, last)), "");
    }

    /** Where a value lies, from 0 to 100. One outside the range lies at its end. */
    public double place(double value) {
        return 100 * Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    private static Axis ticked(double low, double high, BigDecimal step, String unit) {
        double size = step.doubleValue();
        List<Tick> ticks = LongStream.rangeClosed(
                        (long) Math.ceil(low / size - 1e-6), (long) Math.floor(high / size + 1e-6))
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros())
                .map(value -> new Tick(value.doubleValue(), value.toPlainString() + unit))
                .toList();
        return new Axis(low, high, ticks);
    }

    /** 1, 2 or 5 times a power of ten. */
    private static BigDecimal step(double span) {
        int power = (int) Math.floor(Math.log10(span / MOST_STEPS));
        double least = span / MOST_STEPS / Math.pow(10, power);
        return BigDecimal.valueOf(least <= 1 ? 1 : least <= 2 ? 2 : least <= 5 ? 5 : 10, -power);
    }
}
