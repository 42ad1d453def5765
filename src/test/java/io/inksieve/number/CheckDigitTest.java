package io.inksieve.number;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckDigitTest {
    /** The usual worked examples. The IBAN is GB82 WEST 1234 5698 7654 32, as it is rearranged for its check. */
    @ParameterizedTest
    @CsvSource({
        "LUHN,79927398713",
        "LUHN,4111-1111-1111-1111",
        "MOD97,79444",
        "MOD97,3214282912345698765432161182",
        "EAN,4006381333931",
        "EAN,73513537",
        "EAN,036000291452",
        "EAN,978-0-306-40615-7",
        "VERHOEFF,2363",
        "VERHOEFF,123451",
        "VERHOEFF,1428570",
        "VERHOEFF,84736430954837284567892"
    })
    void aValidNumberPassesAndNoChangeOfOneDigitDoes(CheckDigit check, String valid) {
        assertThat(check.passes(valid)).isTrue();
        String digits = Symbols.digits(valid);
        for (int at = 0; at < digits.length(); at++) {
            for (char other = '0'; other <= '9'; other++) {
                String changed = digits.substring(0, at) + other + digits.substring(at + 1);
                assertThat(check.passes(changed)).as(changed).isEqualTo(changed.equals(digits));
            }
        }
    }

    @Test
    void digitsOfAnyScriptCountButLettersAndLoneDigitsDoNot() {
        assertThat(CheckDigit.LUHN.passes("١٨")).isTrue();
        assertThat(CheckDigit.values())
                .noneMatch(check -> check.passes("0") || check.passes("1") || check.passes("A8"));
    }
}
