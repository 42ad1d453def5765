package io.inksieve.yaml;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;

/**
 * Prints a number with the fewest digits that read back to it. {@link Double#toString} changed its digits in JDK 19,
 * and a model file must not depend on the JDK that wrote it.
 */
final class Decimals {
    private static final int MOST_ZEROS = 9;

    private Decimals() {}

    static String of(double number) {
        return shortest(number, text -> Double.parseDouble(text) == number);
    }

    static String of(float number) {
        return shortest(number, text -> Float.parseFloat(text) == number);
    }

    private static String shortest(double number, Predicate<String> readsBack) {
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (readsBack.test(rounded.toString())) {
                boolean moderate = Math.abs(rounded.precision() - rounded.scale()) <= MOST_ZEROS;
                return moderate ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
            }
        }
    }
}
