package io.inksieve.yaml;

import io.inksieve.system.BadInputException;
import io.inksieve.system.NameSuggester;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a scalar as the type that its key has. */
final class ScalarParser {
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9][0-9_]{0,99}");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?([0-9][0-9_]{0,99}(\\.[0-9]{0,99})?|\\.[0-9]{1,99})([eE][-+]?[0-9]{1,3})?(\\h?%)?");
    private static final Pattern COMMA = Pattern.compile("[-+]?[0-9.]+,[0-9.,]+\\h?%?");

    private ScalarParser() {}

    static Object read(Schema.Scalar schema, YamlNode value, Range range, String path) {
        if (!(value instanceof YamlNode.Scalar scalar)) {
            throw mismatch(schema, value, path, "");
        } else if (schema.type() == String.class) {
            return scalar.text();
        } else if (schema.type().isEnum()) {
            return constant(schema.constants(), scalar, path);
        } else if (schema.type() == Boolean.class) {
            return switch (scalar.text().toLowerCase(Locale.ROOT)) {
                case "true" -> true;
                case "false" -> false;
                default -> throw mismatch(schema, value, path, "");
            };
        }
        return number(schema, scalar, range, path);
    }

    private static Enum<?> constant(Map<String, Enum<?>> constants, YamlNode.Scalar scalar, String path) {
        Enum<?> constant = constants.get(scalar.text());
        if (constant == null) {
            throw scalar.place()
                    .error("unknown value " + scalar.describe() + " for " + path
                            + NameSuggester.hint(scalar.text(), constants.keySet()));
        }
        return constant;
    }

    private static Number number(Schema.Scalar schema, YamlNode.Scalar scalar, Range range, String path) {
        String text = scalar.text();
        boolean whole = schema.type() == Integer.class || schema.type() == Long.class;
        if (!(whole ? WHOLE : DECIMAL).matcher(text).matches()) {
            String comma = "; numbers take no comma: write 0.5, 1000, or [1, 2] for a list";
            throw mismatch(schema, scalar, path, COMMA.matcher(text).matches() ? comma : "");
        }
        // Moving the point in decimal makes 0.7% exactly the double that 0.007 is.
        BigDecimal exact = new BigDecimal(text.replaceAll("[_%\\h]", "")).movePointLeft(text.endsWith("%") ? 2 : 0);
        if (!range.contains(Double.parseDouble(exact.toString()))) {
            throw scalar.place().error(path + " must be " + range.describe() + ", found " + text);
        }
        try {
            return narrow(exact, schema.type());
        } catch (ArithmeticException overflow) {
            throw scalar.place().error(path + " is too large: " + scalar.describe());
        }
    }

    private static Number narrow(BigDecimal exact, Class<?> type) {
        Number number;
        if (type == Integer.class) {
            number = exact.intValueExact();
        } else if (type == Long.class) {
            number = exact.longValueExact();
        } else if (type == Float.class) {
            number = Float.parseFloat(exact.toString());
        } else {
            number = Double.parseDouble(exact.toString());
        }
        if (Double.isInfinite(number.doubleValue())) {
            throw new ArithmeticException("overflow");
        }
        return number;
    }

    private static BadInputException mismatch(Schema.Scalar schema, YamlNode value, String path, String hint) {
        return value.place().error(path + " must be " + schema.describe() + ", found " + value.describe() + hint);
    }
}
