package io.inksieve.form.check;

import org.junit.jupiter.api.Test;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import java.util.Optional;
import java.math.BigDecimal;
import java.util.Map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import org.junit.jupiter.params.provider.CsvSource;
class CheckTest {
    private static final List<String> NAMES = List.of("a", "b", "a-b", "total", "größe", "t[1,1]", "t[1,2]", "t[2,1]", "t[2,2]", "sum");
    private static final Map<String, String> LABELS = Map.of("a", "07", "b", "3", "a-b", "100", "total", "10", "größe", "2,5", "t[1,1]", "1", "t[1,2]", "20", "t[2,1]", "", "t[2,2]", "400", "sum", "9");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total = a + b | true
            total == a+b | true
            total = a + b + 1 | false
            a - b = 4 | true
            a-b = 100 | true
            total - a - b = 0 | true
            a + b * total = 37 | true
            (a + b) * total = 100 | true
            -a < b | true
            a + -b = 4 | true
            größe * 4 = total | true
            größe <= 2.5 | true
            größe < 2.5 | false
            a >= 8 | false
            a > b | true
            a != 7 | false
            sum(t) = 421 | true
            sum( t[*, 2] ) = 420 | true
            sum(t[2,*]) = t[2, 2] | true
            sum + 1 = total | true
            """)
    void isArithmetic(String text, boolean holds) {
        assertThat(Check.parse(text, NAMES, DecimalMark.AUTO).holds(LABELS)).isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            totl = a | unknown field 'totl'; did you mean 'total'?
            a + b | expected +, -, * or a comparison such as = or <= at its end
            a = b = total | expected +, -, * or the end at '= total'
            a = (b | expected ) at its end
            a = b / 2 | expected +, -, * or the end at '/ 2'
            1 = 1 | it names no field
            t = 1 | 't' is a table; write sum(t), or name one of its cells
            sum(a) = 1 | there is no table 'a'
            sum(t[3,*]) = 1 | no table has the cells t[3,*]
            a = System.exit(1) | unknown field 'System'
            """)
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> Check.parse(text, NAMES, DecimalMark.AUTO)).hasMessage(message);
    }

    @Test
    void anyTextIsParsedOrRefused() {
        List<String> tokens = List.of("a", "b", "t", "sum", "(", ")", "[", "]", "*", "+", "-", "=", "<", ",", "1", ".", " ", "\\");
        Random random = new Random(1);
        int parsed = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(random.nextInt(8), 0, tokens.size()).mapToObj(tokens::get).collect(Collectors.joining());
            Throwable fault = catchThrowable(() -> Check.parse(text, NAMES, DecimalMark.AUTO).holds(LABELS));
            assertThat(fault == null || fault.getClass() == IllegalArgumentException.class).as(text).isTrue();
            parsed += fault == null ? 1 : 0;
        }
        assertThat(parsed).isPositive();
        assertThatThrownBy(() -> Check.parse("(".repeat(3000), NAMES, DecimalMark.AUTO)).hasMessageContaining("nested");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AUTO | 1.250 | 1250
            AUTO | 0.250 | 0.25
            AUTO | 1,25 | 1.25
            AUTO | -.5 | -0.5
            AUTO | 3.975,00 | 3975
            AUTO | 1,23,456.7 | 123456.7
            AUTO | 1234.567 | 1234.567
            POINT | 1.250 | 1.25
            COMMA | 1.250 | 1250
            POINT | 1,25 |
            AUTO | 12/3 |
            AUTO | 1-2 |
            AUTO | 1.2.26 |
            """)
    void aLabelHasItsValue(DecimalMark mark, String label, BigDecimal value) {
        assertThat(mark.value(label).map(BigDecimal::doubleValue)).isEqualTo(Optional.ofNullable(value).map(BigDecimal::doubleValue));
    }
}
