package io.inksieve.form.check;

import io.inksieve.system.NameSuggester;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses one check, by recursive descent.
 *
 * <pre>
 * check   = sum ("=" | "!=" | "&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum
 * sum     = ["-"] product {("+" | "-") product}
 * product = factor {"*" factor}
 * factor  = field | number | "(" sum ")" | "sum(" table ["[" (index | "*") ["," (index | "*")] "]"] ")"
 * </pre>
 */
final class CheckParser {
    private static final int LONGEST = 4000;
    private static final int DEEPEST = 20;

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,30}(\\.[0-9]{1,30})?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]+(\\[[^\\]]*])?");
    private static final Pattern CELLS = Pattern.compile("sum\\(([^()\\[]+)(?:\\[([0-9*,]+)])?\\)");
    private static final Expression MINUS_ONE = new Expression.Constant(BigDecimal.ONE.negate());

    private final String text;
    private final Collection<String> names;
    private final Set<String> used = new LinkedHashSet<>();
    private String rest;

    CheckParser(String text, Collection<String> names) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("it has " + text.length() + " characters; the limit is " + LONGEST);
        }
        this.text = text.strip().replaceAll("\\s+", " ");
        this.names = names;
        rest = this.text.replaceAll("(?<=[(\\[,]) | (?=[()\\[\\],])", "");
    }

    Check check(DecimalMark decimal) {
        Expression left = sum(0);
        Relation relation = take("==")
                ? Relation.EQUAL
                : Arrays.stream(Relation.values())
                        .filter(each -> take(each.sign()))
                        .findFirst()
                        .orElseThrow(() -> expected("+, -, * or a comparison such as = or <="));
        Expression right = sum(0);
        if (!rest.isEmpty()) {
            throw expected("+, -, * or the end");
        } else if (used.isEmpty()) {
            throw new IllegalArgumentException("it names no field");
        }
        return new Check(text, List.copyOf(used), left, relation, right, decimal);
    }

    private Expression sum(int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("its brackets are nested more than " + DEEPEST + " deep");
        }
        List<Expression> terms = new ArrayList<>();
        do {
            terms.add(take("-") ? new Expression.Product(List.of(MINUS_ONE, product(depth))) : product(depth));
        } while (take("+") || rest.startsWith("-"));
        return new Expression.Sum(List.copyOf(terms));
    }

    private Expression product(int depth) {
        List<Expression> factors = new ArrayList<>();
        do {
            factors.add(factor(depth));
        } while (take("*"));
        return factors.size() == 1 ? factors.get(0) : new Expression.Product(List.copyOf(factors));
    }

    private Expression factor(int depth) {
        Matcher cells = CELLS.matcher(rest);
        Matcher number = NUMBER.matcher(rest);
        Matcher word = WORD.matcher(rest);
        // A name may have a hyphen in it, so the longest one that is known is meant.
        Optional<String> name =
                names.stream().filter(this::startsWithName).max(Comparator.comparingInt(String::length));
        if (cells.lookingAt()) {
            take(cells.group());
            return cells(cells.group(1), cells.group(2));
        } else if (name.isPresent()) {
            take(name.get());
            return field(name.get());
        } else if (number.lookingAt()) {
            take(number.group());
            return new Expression.Constant(new BigDecimal(number.group()));
        } else if (word.lookingAt()) {
            throw new IllegalArgumentException(
                    names.stream().anyMatch(each -> each.startsWith(word.group() + "["))
                            ? "'%s' is a table; write sum(%<s), or name one of its cells".formatted(word.group())
                            : "unknown field '" + word.group() + "'"
                                    + NameSuggester.to(word.group(), names)
                                            .map(near -> "; did you mean '" + near + "'?")
                                            .orElse(""));
        } else if (!take("(")) {
            throw expected("a field or a number");
        }
        Expression inner = sum(depth + 1);
        if (!take(")")) {
            throw expected(")");
        }
        return inner;
    }

    private boolean startsWithName(String name) {
        return rest.startsWith(name)
                && !WORD.matcher(rest).region(name.length(), rest.length()).lookingAt();
    }

    private Expression cells(String table, @Nullable String indices) {
        Pattern wanted = Pattern.compile(
                Pattern.quote(table) + "\\[" + (indices == null ? ".*" : indices.replaceAll("\\*+", "[0-9]+")) + "]");
        List<Expression> terms = names.stream()
                .filter(wanted.asMatchPredicate())
                .map(this::field)
                .toList();
        if (terms.isEmpty()) {
            throw new IllegalArgumentException(
                    indices == null
                            ? "there is no table '" + table + "'"
                            : "no table has the cells " + table + "[" + indices + "]");
        }
        return new Expression.Sum(terms);
    }

    private Expression field(String name) {
        used.add(name);
        return new Expression.Field(name);
    }

    private boolean take(String token) {
        boolean next = rest.startsWith(token);
        rest = next ? rest.substring(token.length()).strip() : rest;
        return next;
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException(
                "expected " + what + (rest.isEmpty() ? " at its end" : " at '%.20s'".formatted(rest)));
    }
}
