package io.inksieve.form;

import org.junit.jupiter.api.Test;
import io.inksieve.testing.Prerequisites;
import org.junit.jupiter.params.provider.ValueSource;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import java.util.stream.IntStream;
import java.nio.file.Path;
import java.io.IOException;
import io.inksieve.testing.Photos;
import io.inksieve.testing.OrderForm;
import static org.assertj.core.api.Assertions.assertThat;
class RealFormsTest {
    @ParameterizedTest
    @ValueSource(strings = {"scanned", "upside down", "photographed"})
    void electionFormsAreReadAndTheWrongTotalIsFound(String kind) throws IOException {
        Path folder = Prerequisites.data("numbers/election-forms");
        FormReader reader = new FormReader(Form.load(folder.resolve("template.yaml")), null);
        List<RealForms.Page> pages = RealForms.elections(folder);
        List<PageAnswer> answers = IntStream.range(0, pages.size()).parallel()
                .mapToObj(i -> reader.read(switch (kind) {
                    case "upside down" -> Photos.turned(pages.get(i).picture(), 2);
                    case "photographed" -> Photos.photographed(pages.get(i).picture(), i);
                    default -> pages.get(i).picture();
                }))
                .toList();
        RealForms.Score score = RealForms.score(pages, answers, label -> true);
        assertThat(score.wrong()).isEmpty();
        assertThat(score.right()).as("%s", score).isGreaterThanOrEqualTo((int) Math.ceil(0.85 * 60));
        assertThat(score.rejected()).contains("form16.jpg total: 2 for 2, check failed: total = valid + invalid");
        assertThat(reader.read(OrderForm.blank()).error()).startsWith("not this form");
    }

    @Test
    void aGridIsFoundInPhonePhotos() throws IOException {
        Path folder = Prerequisites.data("numbers/sudoku-photos/train");
        FormReader reader = new FormReader(Form.of(Templates.parse("sudoku", RealForms.SUDOKU), folder), null);
        List<RealForms.Page> pages = RealForms.sudokus(folder).subList(0, 4);
        RealForms.Score score = RealForms.score(pages, pages.parallelStream().map(page -> reader.read(page.picture())).toList(), label -> !label.equals("?"));
        assertThat(score.wrong()).isEmpty();
        assertThat(score.right()).isGreaterThan(score.fields() * 95 / 100);
    }
}
