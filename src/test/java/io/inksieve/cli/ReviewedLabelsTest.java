package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.GroupedSplit;
import io.inksieve.data.Groups;
import io.inksieve.data.SampleMetadata;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.data.format.LabelTable;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.file.Pictures;
import io.inksieve.math.RandomStream;
import io.inksieve.store.NumberModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.DotCodes;
import io.inksieve.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables with the columns {@code random} and {@code comb}, as the review server exports them. */
class ReviewedLabelsTest {
    private static final int CELLS = 8;

    private final Path folder;
    private final Path model;
    private final Path out;

    ReviewedLabelsTest(@TempDir Path folder) {
        this.folder = folder;
        model = folder.resolve("dots.inksieve");
        out = folder.resolve("out");
        NumberModelFile.write(model, DotCodes.model());
    }

    @Test
    void calibrateCountsOnlyRandomRows() throws IOException {
        Path data = fields("data", 100, row -> row < 40);
        assertThat(run("calibrate", data, "--max-error=2%").complaint(1)).contains("40 calibration samples");
        assertThat(run("calibrate", data, "--max-error=15%").succeeded().err())
                .contains("leaving out 60 images not drawn at random");
        assertThat(run("calibrate", fields("rejects", 9, row -> false), "--max-reject=5%")
                        .complaint(2))
                .contains("none of its rows has random=true");
    }

    @Test
    void evaluateReadsCombsAndWarnsOfBias() throws IOException {
        Run biased = Run.of("evaluate", "--model", model, fields("data", 20, row -> row < 5), "--json")
                .succeeded();
        assertThat(biased.out()).containsPattern("\"correct\" ?: 5,");
        assertThat(biased.err()).contains("15 of its 20 rows were not drawn at random");
        assertThat(Run.of("evaluate", "--model", model, fields("fair", 5, row -> true))
                        .succeeded()
                        .err())
                .doesNotContain("random");
    }

    @Test
    void tuningWithFewRandomRowsKeepsTheThresholdAndProvesNothing() throws IOException {
        Path data = fields("data", 30, row -> row < 3);
        assertThat(run("tune", data, "--device=cpu", "--max-error=5%").complaint(1))
                .contains("cannot certify", "only rows with random=true can be held out", "30 training rows have 3");
        assertThat(run("tune", data, "--device=cpu", "--max-reject=5%").complaint(2))
                .contains("random=true");

        Run run = run("tune", data, "--device=cpu", "--set=strips=32", "--set=rehearsal=0")
                .succeeded();
        assertThat(run.err()).contains("learning from 30 fields", "the starting model's threshold is kept");
        assertThat(NumberModelFile.read(out.resolve("model.inksieve"))
                        .threshold()
                        .logOdds())
                .isEqualTo(DotCodes.model().threshold().logOdds());
    }

    @Test
    void onlyRandomFieldsAreTheTestPart() throws IOException {
        NumberSources source = NumberSources.at(fields("data", 60, row -> row % 3 == 0));
        assertThat(source.test().orElseThrow().metadata()).hasSize(4).noneMatch(SampleMetadata::biased);
        assertThat(source.training().size()).isEqualTo(56);

        fields("divided/train", 10, row -> false);
        fields("divided/test", 12, row -> row < 7);
        assertThat(run("tune", folder.resolve("divided"), "--device=cpu", "--set=strips=32", "--set=rehearsal=0")
                        .succeeded()
                        .out())
                .contains("7 test images");
    }

    @Test
    void singleCharactersObeyItTooAndEmptyFieldsAreSkipped() throws IOException {
        DataSet digits = DrawnDigits.draw(120, 1);
        StringBuilder rows = new StringBuilder("file,label,random\n0.png,,false\n");
        for (int i = 0; i < digits.size(); i++) {
            Pictures.write(folder.resolve(i + ".png"), "png", Pictures.scan(digits.images(), i));
            rows.append(i == 0 ? "" : i + ".png," + digits.labels()[i] + "," + (i < 80) + "\n");
        }
        Path table = Files.writeString(folder.resolve("labels.csv"), rows);

        DataSource source = DataSources.at(table);
        assertThat(source.test().orElseThrow().metadata()).isNotEmpty().noneMatch(SampleMetadata::biased);
        assertThat(source.training().metadata().stream().filter(SampleMetadata::biased))
                .hasSize(40);
        assertThat(Run.of("tune", table, "--out", out, "--device=cpu", "--max-error=1%")
                        .complaint(1))
                .contains("random=true");
        assertThat(Run.of(
                                "train",
                                "demo",
                                "--data",
                                table,
                                "--out",
                                out,
                                "--device=cpu",
                                "--set=max-error=1%",
                                "--set=max-reject=null")
                        .complaint(1))
                .contains("random=true");
    }

    @Test
    void noSplitHoldsOutABiasedSampleOrFitsAHeldOutWriter() {
        List<SampleMetadata> metadata = IntStream.range(0, 200)
                .mapToObj(i -> new SampleMetadata("w" + i / 10, false, i % 10 > 2))
                .toList();
        for (int seed = 0; seed < 20; seed++) {
            GroupedSplit split = GroupedSplit.of(Groups.singletons(200), metadata, new RandomStream(seed), 0.1, 0.35);
            int[] heldOut = IntStream.concat(IntStream.of(split.heldOut(0)), IntStream.of(split.heldOut(1)))
                    .toArray();
            assertThat(IntStream.of(heldOut).mapToObj(metadata::get))
                    .hasSize(27)
                    .noneMatch(SampleMetadata::biased);
            assertThat(IntStream.of(split.fit()).map(i -> i / 10))
                    .hasSize(110)
                    .doesNotContainAnyElementsOf(
                            IntStream.of(heldOut).mapToObj(i -> i / 10).toList());
        }
    }

    @Test
    void readsTruthValuesAsSpreadsheetsWriteThemAndRefusesOthers() {
        assertThat(Stream.of("TRUE", "WAHR", "1", "0.37"))
                .noneMatch(value -> row(value, "").biased());
        assertThat(Stream.of("False", "FAUX", "0", ""))
                .allMatch(value -> row(value, "").biased());
        assertThat(row("true", "3.0").comb()).isEqualTo(3);
        assertThatThrownBy(() -> row("perhaps", "")).hasMessageContaining("labels.csv:2: column 3 is 'perhaps'");
        assertThatThrownBy(() -> row("true", "41")).hasMessageContaining("'comb' is a number of cells, up to 40");
    }

    private LabelTable.Row row(String random, String comb) {
        Pictures.write(folder.resolve("a.png"), "png", Pictures.blank());
        AtomicFile.write(folder.resolve("labels.csv"), "file,text,random,comb\na.png,1," + random + "," + comb + "\n");
        return LabelTable.read(folder.resolve("labels.csv")).rows().get(0);
    }

    private Run run(String command, Object... arguments) {
        return Run.of(Stream.concat(Stream.of(command, "--model", model, "--out", out), Stream.of(arguments))
                .toArray());
    }

    /** The model misreads every row that is not random, as a reviewer's rows may well be. */
    private Path fields(String name, int count, IntPredicate isRandom) throws IOException {
        Random random = new Random(count);
        Path data = folder.resolve(name);
        StringBuilder rows = new StringBuilder("file,text,random,comb,field,document\n");
        for (int i = 0; i < count; i++) {
            String text = random.ints(CELLS, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
            DotCodes.write(data.resolve(i + ".png"), text);
            String label = isRandom.test(i) ? text : text.substring(1);
            rows.append(i + ".png," + label + "," + isRandom.test(i) + "," + CELLS + ",total,scan.pdf\n");
        }
        Files.writeString(data.resolve("labels.csv"), rows);
        return data;
    }
}
