package io.inksieve.data.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.system.SetupException;
import org.junit.jupiter.api.Test;

class PrintedDigitsTest {
    @Test
    void aLargerCountBeginsWithTheSameDigits() {
        byte[] few = PrintedDigits.draw(10, 3).images().pixels();
        assertThat(PrintedDigits.draw(20, 3).images().pixels()).startsWith(few);
        assertThat(PrintedDigits.draw(10, 4).images().pixels()).isNotEqualTo(few);
    }

    @Test
    void digitsAreFramedAsMnistsAre() {
        DataSet digits = PrintedDigits.draw(200, 1);
        for (int i = 0; i < digits.size(); i++) {
            Canvas canvas = Canvas.of(digits.images(), i);
            assertThat(Math.max(canvas.rows().width(), canvas.columns().width()))
                    .isBetween(18, 21);
            assertThat(canvas.columns().middle()).isBetween(9.0, 18.0);
        }
    }

    @Test
    void aMachineWithoutFontsGetsOneClearLine() {
        assertThatThrownBy(DigitFonts::among).isInstanceOf(SetupException.class).hasMessageContaining("need a font");
    }
}
