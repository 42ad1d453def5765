package io.inksieve.form.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One side of a check. */
sealed interface Expression {
    /** From the value of each field that it names. */
    BigDecimal value(Map<String, BigDecimal> values);

    record Constant(BigDecimal number) implements Expression {
        @Override
        public BigDecimal value(Map<String, BigDecimal> values) {
            return number;
        }
    }

    record Field(String name) implements Expression {
        @Override
        public BigDecimal value(Map<String, BigDecimal> values) {
            return Objects.requireNonNull(values.get(name));
        }
    }

    record Sum(List<Expression> terms) implements Expression {
        @Override
        public BigDecimal value(Map<String, BigDecimal> values) {
            BigDecimal sum = BigDecimal.ZERO;
            for (Expression term : terms) {
                sum = sum.add(term.value(values));
            }
            return sum;
        }
    }

    record Product(List<Expression> factors) implements Expression {
        @Override
        public BigDecimal value(Map<String, BigDecimal> values) {
            return factors.stream().map(factor -> factor.value(values)).reduce(BigDecimal.ONE, BigDecimal::multiply);
        }
    }
}
