package io.inksieve.form.check;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** How the label of a field is taken as a number. */
public enum DecimalMark {
    /** The last mark is the decimal one, unless it could set off thousands: {@code 1.250} is 1250, {@code 0.250} and {@code 1,25} are fractions. */
    AUTO,
    POINT,
    COMMA;

    private static final Pattern NUMBER = Pattern.compile("-?[\\p{Nd}.,]*\\p{Nd}");
    private static final Pattern THOUSANDS = Pattern.compile("-?(?!0)\\p{Nd}{1,3}([.,])(\\p{Nd}{2,3}\\1)*\\p{Nd}{3}");

    /** An empty label is 0. Nothing if it is no number, as a date is not. */
    public Optional<BigDecimal> value(String label) {
        if (label.isEmpty()) {
            return Optional.of(BigDecimal.ZERO);
        } else if (!NUMBER.matcher(label).matches()) {
            return Optional.empty();
        }
        int mark = switch (this) {
            case AUTO ->
                THOUSANDS.matcher(label).matches() ? -1 : Math.max(label.lastIndexOf('.'), label.lastIndexOf(','));
            case POINT -> label.lastIndexOf('.');
            case COMMA -> label.lastIndexOf(',');
        };
        String whole = mark < 0 ? label : label.substring(0, mark);
        String fraction = mark < 0 ? "" : label.substring(mark + 1);
        if ((hasMark(whole) && !THOUSANDS.matcher(whole).matches()) || hasMark(fraction)) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(whole.replaceAll("[.,]", "") + "." + fraction));
    }

    private static boolean hasMark(String text) {
        return text.contains(".") || text.contains(",");
    }
}
