package io.inksieve.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a share written as {@code 0.002} or as {@code 0.2%}. */
final class FractionConverter implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        boolean percent = text.endsWith("%");
        double share;
        try {
            BigDecimal number = new BigDecimal(
                    text.substring(0, text.length() - (percent ? 1 : 0)).strip());
            share = (percent ? number.movePointLeft(2) : number).doubleValue();
        } catch (NumberFormatException | ArithmeticException malformed) {
            share = Double.NaN;
        }
        if (!(share >= 0 && share < 1)) {
            throw new TypeConversionException("'" + text + "' is not a share below 1, such as 0.002 or 0.2%");
        }
        return share;
    }
}
