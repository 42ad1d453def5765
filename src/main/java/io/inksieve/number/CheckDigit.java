package io.inksieve.number;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The schemes by which a number's last digits vouch for the others. None asks for a certain length. */
public enum CheckDigit {
    /** ISO/IEC 7812, as on payment cards. */
    LUHN,
    /** ISO 7064 MOD 97-10: the whole number leaves 1 when divided by 97. */
    MOD97,
    /** GS1's, as in EAN, UPC and ISBN-13. */
    EAN,
    VERHOEFF;

    /** Verhoeff applies it to each digit as often as there are digits after it. Its order is 8. */
    private static final int[] PERMUTATION = {1, 5, 7, 6, 2, 8, 3, 0, 9, 4};

    /** Separators are skipped. Check digits with nothing before them are no number. */
    public boolean passes(String label) {
        int[] digits = Symbols.digits(label)
                .codePoints()
                .map(character -> Character.digit(character, 10))
                .toArray();
        if (digits.length < (this == MOD97 ? 3 : 2) || Arrays.stream(digits).anyMatch(digit -> digit < 0)) {
            return false;
        }
        IntStream places = IntStream.range(0, digits.length);
        IntUnaryOperator fromRight = place -> digits[digits.length - 1 - place];
        return switch (this) {
            case LUHN ->
                places.map(place -> fromRight.applyAsInt(place) * (1 + place % 2))
                                        .map(term -> term / 10 + term % 10)
                                        .sum()
                                % 10
                        == 0;
            case MOD97 -> Arrays.stream(digits).reduce(0, (rest, digit) -> (10 * rest + digit) % 97) == 1;
            case EAN ->
                places.map(place -> fromRight.applyAsInt(place) * (place % 2 == 0 ? 1 : 3))
                                        .sum()
                                % 10
                        == 0;
            case VERHOEFF ->
                places.map(place -> permuted(fromRight.applyAsInt(place), place % 8))
                                .reduce(0, CheckDigit::dihedral)
                        == 0;
        };
    }

    private static int permuted(int digit, int times) {
        return times == 0 ? digit : permuted(PERMUTATION[digit], times - 1);
    }

    /** The product in the symmetries of a pentagon, where 0 to 4 are rotations and 5 to 9 reflections. */
    private static int dihedral(int one, int other) {
        return Math.floorMod(one < 5 ? one + other : one - other, 5) + ((one < 5) == (other < 5) ? 0 : 5);
    }
}
