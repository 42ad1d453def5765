package io.inksieve.form.check;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A comparison between fields, such as {@code total = valid + invalid}. Immutable. */
public final class Check {
    private final String text;
    private final List<String> fields;
    private final Expression left;
    private final Relation relation;
    private final Expression right;
    private final DecimalMark decimal;

    Check(String text, List<String> fields, Expression left, Relation relation, Expression right, DecimalMark decimal) {
        this.text = text;
        this.fields = fields;
        this.left = left;
        this.relation = relation;
        this.right = right;
        this.decimal = decimal;
    }

    /**
     * Parses a check on the fields with these names.
     *
     * @throws IllegalArgumentException of one line, unless it is one
     */
    public static Check parse(String text, Collection<String> names, DecimalMark decimal) {
        return new CheckParser(text, names).check(decimal);
    }

    public String text() {
        return text;
    }

    /** The names of those that it compares. */
    public List<String> fields() {
        return fields;
    }

    /** An empty or absent label counts as 0. With a label that is no number, no check holds. */
    public boolean holds(Map<String, String> labels) {
        return values(labels).filter(this::holdsFor).isPresent();
    }

    Optional<Map<String, BigDecimal>> values(Map<String, String> labels) {
        Map<String, BigDecimal> values = new HashMap<>();
        for (String field : fields) {
            value(labels.getOrDefault(field, "")).ifPresent(value -> values.put(field, value));
        }
        return values.size() == fields.size() ? Optional.of(values) : Optional.empty();
    }

    Optional<BigDecimal> value(String label) {
        return decimal.value(label);
    }

    boolean holdsFor(Map<String, BigDecimal> values) {
        return relation.holds(left.value(values), right.value(values));
    }

    boolean isEquation() {
        return relation == Relation.EQUAL;
    }
}
