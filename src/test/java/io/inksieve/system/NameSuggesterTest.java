package io.inksieve.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameSuggesterTest {
    private static final List<String> KEYS = List.of("epochs", "batch", "patch", "weight-decay", "of");

    @ParameterizedTest
    @CsvSource({
        "epoch, epochs",
        "eppochs, epochs",
        "EPOCHS, epochs",
        "pecohs, epochs",
        "fo, of",
        "match, batch",
        "pathc, patch",
        "wieght_decai, weight-decay"
    })
    void findsTheFirstOfTheClosestNames(String typed, String meant) {
        assertThat(NameSuggester.to(typed, KEYS)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "o", "epic", "rate", "decay"})
    void listsTheChoicesWhenNoneIsClose(String typed) {
        assertThat(NameSuggester.hint(typed, KEYS))
                .isEqualTo("; expected one of: epochs, batch, patch, weight-decay, of");
    }
}
