package io.inksieve.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.image.Images;
import io.inksieve.metrics.Evaluation;
import io.inksieve.system.Workers;
import io.inksieve.testing.Cascades;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String MARKUP = "<script>'é\"&{}";
    private static final Images DIGITS = DrawnDigits.draw(200, 1).images();

    @TempDir
    private Path folder;

    @Test
    void trainWritesEverySectionAndEvaluateThoseThatNeedNoTraining() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train().succeeded();
        Path file = folder.resolve("new folder/page.html");
        Run run = Run.of("evaluate", "--model", fixture.modelFile(), fixture.data(), "--report", file, "--json");
        String trained = Files.readString(fixture.out().resolve("report.html"));
        String evaluated = Files.readString(file);

        assertThat(run.succeeded().out()).startsWith("{").contains("\"calibrationError\"");
        List<String> sections = new ArrayList<>(all("<section[^>]*><h2>(.*?)<", evaluated));
        assertThat(sections).hasSize(11).contains("Errors at fixed reject rates", "What each stage adds");
        sections.addAll(9, List.of("Training", "Evolution of the gates", "Time"));
        assertThat(all("<section[^>]*><h2>(.*?)<", trained)).isEqualTo(sections);
        assertThat(all("<p>(\\d+ of \\d+)</p>", trained))
                .isEqualTo(all("<p>(\\d+ of \\d+)</p>", evaluated))
                .startsWith(fixture.metric("correct") + " of 150", fixture.metric("rejected") + " of 150")
                .endsWith(fixture.metric("forcedErrors") + " of 150");
        assertThat(all("(<img) ", trained)).hasSize(fixture.metric("errors") + fixture.metric("rejected"));
        assertThat(all("(?:src|href)='(.{5})", trained)).containsOnly("data:");
        assertThat(trained).doesNotContain("<script", "url(", "@import", "emulates");
    }

    @Test
    void usersTextStaysTextInEveryLocale() throws IOException {
        DataSet digits = DrawnDigits.draw(200, 1);
        List<String> classes = IntStream.range(0, 10).mapToObj(i -> MARKUP + i).toList();
        TrainingFixture fixture = new TrainingFixture(folder, new DataSet(digits.images(), digits.labels(), classes));
        fixture.train().succeeded();
        Cascade cascade = fixture.cascade();
        DataSet data = new DataSet(DrawnDigits.draw(1200, 2).images(), new int[1200], classes);
        String page = page(cascade, data);

        assertThat(page).contains("<h1>&lt;script&gt;&#39;é&quot;&amp;{}</h1>").doesNotContain("<script", "'é", "é\"");
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(page(cascade, data)).isEqualTo(page);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theErrorBoundIsHeldAgainstTheErrorsSeen() {
        assertThat(page(certified(), withErrors(0))).contains("Within the promised 5%", "0 of 200", "to 1.83%");
        assertThat(page(certified(), withErrors(12))).contains("no more than chance explains");
        assertThat(page(certified(), withErrors(200))).contains("break the promise of 5%", "60 of 200, the surest");
    }

    @Test
    void blanksAloneLeaveNothingAcceptedAndNoUndefinedNumber() {
        DataSet blanks = new DataSet(new Images(28, 28, new byte[3 * 28 * 28]), new int[3], List.of("a"));

        assertThat(page(certified(), blanks)).contains("3 of 3", "0 of 0", ">blank<", "Nothing was accepted");
    }

    @Test
    void aPictureIsTheImageInDarkInkAndALargeOneKeepsItsThinStrokes() throws IOException {
        byte[] pixels = new byte[200 * 100];
        Arrays.fill(pixels, 200 * 41, 200 * 42, (byte) 255);
        String page = page(certified(), new DataSet(new Images(200, 100, pixels), new int[1], List.of("ü")));
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(all("base64,(.*?)'", page).get(0))));

        assertThat(picture.getWidth()).isEqualTo(50);
        assertThat(picture.getRaster().getSamples(7, 9, 1, 3, 0, new int[3])).containsExactly(255, 0, 255);
    }

    @Test
    void theMatrixAndTheRatesGoByTrueClass() {
        String page = page(certified(), withErrors(12));

        assertThat(all("title='(.*?)'", page)).containsExactly("a read as a: 188", "ü read as a: 12");
        assertThat(page).contains("<th>ü</th><td>12</td><td>0.00%</td><td>0.00%</td><td class='bad'>100.00%</td>");
    }

    /** Accepts every inked image as an "a". */
    private static Cascade certified() {
        OperatingTarget operatingTarget =
                new OperatingTarget.MaxError(0.05, 0.95, new OperatingTarget.Evidence(1000, 0, 0), 0);
        return Cascades.of(
                        List.of(Cascades.constant(0.9, 0.05, 0.05)),
                        List.of(Cascades.stage(new Combiner.Sum(), new Rule.Confidence(0.5f), 0)),
                        null)
                .with(new ThresholdPolicy.Fitted(0, operatingTarget));
    }

    private static DataSet withErrors(int errors) {
        int[] labels = new int[DIGITS.count()];
        Arrays.fill(labels, 0, errors, 1);
        return new DataSet(DIGITS, labels, List.of("a", "ü"));
    }

    private static String page(Cascade cascade, DataSet data) {
        try (Workers workers = new Workers(1)) {
            Model model = new Model(cascade, MARKUP, List.of(new Model.Property(MARKUP, MARKUP)));
            String page =
                    new Report(model, Evaluation.of(cascade, data, "data", workers), workers).ofEvaluation(MARKUP);
            assertThat(page.replaceAll("base64,[^']*", "")).doesNotContain("NaN", "Infinity");
            return page;
        }
    }

    private static List<String> all(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
