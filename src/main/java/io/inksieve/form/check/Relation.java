package io.inksieve.form.check;

import java.math.BigDecimal;

/** How the two sides of a check compare. A sign comes before any that it starts with. */
enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    UNEQUAL("!="),
    EQUAL("="),
    LESS("<"),
    GREATER(">");

    private final String sign;

    Relation(String sign) {
        this.sign = sign;
    }

    String sign() {
        return sign;
    }

    boolean holds(BigDecimal left, BigDecimal right) {
        int order = left.compareTo(right);
        return switch (this) {
            case AT_MOST -> order <= 0;
            case AT_LEAST -> order >= 0;
            case UNEQUAL -> order != 0;
            case EQUAL -> order == 0;
            case LESS -> order < 0;
            case GREATER -> order > 0;
        };
    }
}
