package io.inksieve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.file.Pictures;
import io.inksieve.store.NumberModelFile;
import io.inksieve.testing.DotCodes;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Runs each command that writes JSON, and lists the key paths of each output under that output's name. */
final class JsonOutputs {
    private final SortedSet<String> paths = new TreeSet<>();
    private final Path folder;
    private final TrainingFixture fixture;

    private JsonOutputs(Path folder) {
        this.folder = folder;
        fixture = new TrainingFixture(folder);
    }

    /** Lines such as {@code json metrics.json .stages[].name}. The commands write into {@code folder}. */
    static SortedSet<String> keyPaths(Path folder) throws IOException {
        JsonOutputs outputs = new JsonOutputs(folder);
        outputs.trainAndEvaluate();
        outputs.read();
        outputs.readNumbers();
        outputs.tune();
        outputs.analyze();
        outputs.reproduce();
        return outputs.paths;
    }

    /** With every kind of expert and with gates, since {@code seconds} names only the phases that ran. */
    private void trainAndEvaluate() throws IOException {
        run(
                "train",
                "src/test/resources/model-1/mixed.yaml",
                "--set=cascade.layers.plain.combiner={type: gates, evolution: {population: 4, survivors: 2, generations: 2}}");
        addFile("metrics.json");
        add(
                "evaluate --json",
                Run.of("evaluate", "--json", "--model", fixture.modelFile(), fixture.data())
                        .succeeded()
                        .out());
    }

    /** Each kind of line has its own keys. */
    private void read() throws IOException {
        IdxFiles.write(folder, "rows", DrawnDigits.draw(20, 3));
        Path rows = folder.resolve("rows-images-idx3-ubyte");
        Path blank = Pictures.write(folder.resolve("blank.png"), "png", Pictures.blank());
        addLine("accepted row", "\"accepted\":true", rows);
        addLine("rejected image", "\"accepted\":false", blank);
        addLine("with --glyphs", "\"accepted\":true", rows, "--glyphs", folder.resolve("glyphs"));
        addLine(
                "rejected page",
                "\"accepted\":false",
                Pictures.write(folder.resolve("pages.tif"), "tiff", Pictures.blank(), Pictures.blank()));
        addLine("unreadable", "bad.png", Files.writeString(folder.resolve("bad.png"), "no image"));
    }

    /** Two dots in one cell make a runner-up. */
    private void readNumbers() throws IOException {
        Path model = folder.resolve("dots.inksieve");
        NumberModelFile.write(model, DotCodes.model());
        BufferedImage picture = DotCodes.picture("17");
        picture.setData(DotCodes.picture("13").getData(new Rectangle(0, 0, picture.getWidth(), 10)));
        Path image = Pictures.write(folder.resolve("number.png"), "png", picture);
        add(
                "read --number --format json",
                Run.of("read", "--format=json", "--cells=2", "--pattern=0", "--model", model, image)
                        .succeeded()
                        .out());
    }

    private void tune() throws IOException {
        Path out = folder.resolve("tuned");
        Run.of(
                        "tune",
                        "--model",
                        fixture.modelFile(),
                        fixture.data(),
                        "--out",
                        out,
                        "--device=cpu",
                        "--set=epochs=1",
                        "--set=min-steps=1")
                .succeeded();
        add("tune's metrics.json", Files.readString(out.resolve("metrics.json")));
    }

    private void analyze() throws IOException {
        run("analyze", fixture.config());
        addFile("analysis.json");
    }

    private void reproduce() throws IOException {
        run("reproduce", "zhang2006", "--table=5.5", "--set=experts.small.epochs=1");
        addFile("comparison.json");
    }

    private void run(Object... arguments) {
        Run.of(Stream.concat(
                                Arrays.stream(arguments),
                                Stream.of("--device=cpu", "--data", fixture.data(), "--out", fixture.out()))
                        .toArray())
                .succeeded();
    }

    private void addLine(String kind, String marker, Object... arguments) throws IOException {
        Run run = Run.of(Stream.concat(
                        Stream.of("read", "--format=json", "--model", fixture.modelFile()), Arrays.stream(arguments))
                .toArray());
        List<String> lines =
                run.out().lines().filter(line -> line.contains(marker)).toList();
        assertThat(lines).as("%s: %s%s", kind, run.out(), run.err()).isNotEmpty();
        add("read --format json (" + kind + ")", lines.get(0));
    }

    private void addFile(String name) throws IOException {
        add(name, Files.readString(fixture.out().resolve(name)));
    }

    private void add(String output, String json) throws IOException {
        paths.addAll(pathsOf("json " + output + " ", new ObjectMapper().readTree(json)));
    }

    /** Within an array, a key counts only if every element has it. */
    private static Set<String> pathsOf(String path, JsonNode node) {
        Set<String> found = new TreeSet<>();
        for (var entry : node.properties()) {
            found.add(path + "." + entry.getKey());
            found.addAll(pathsOf(path + "." + entry.getKey(), entry.getValue()));
        }
        if (node.isArray() && !node.isEmpty()) {
            found.addAll(pathsOf(path + "[]", node.get(0)));
            node.forEach(element -> found.retainAll(pathsOf(path + "[]", element)));
        }
        return found;
    }
}
