package io.inksieve.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cascade.Cascade;
import io.inksieve.data.DataSet;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder with a small data set and a config, in which a cascade trains on the CPU in a fraction of a second. */
public final class TrainingFixture {
    private static final String CONFIG = """
            data: {validation: 0.25}
            views:
              best: {type: ranked, of: [roberts-gradient, geometry], size: 90, probe: net}
              some: {type: random, of: best, size: 67}
            experts:
              net: {type: mlp, hidden: 23, epochs: 6, batch: 32, optimiser: {type: adam, rate: 0.02}}
            cascade:
              levels: 2
              combiner: {type: gates, evolution: {population: 12, survivors: 6, generations: 8, samples: 100}}
              rule: scheme-3
              layers:
                main: {experts: {net: [binary-gradient, kirsch-wavelet, some]}}
              fallback: [main]
            max-reject: 10%
            """;

    private final Path folder;

    /** With 400 drawn digits to train on and 150 to test on. */
    public TrainingFixture(Path folder) {
        this(folder, DrawnDigits.draw(400, 1));
        IdxFiles.write(data(), "t10k", DrawnDigits.draw(150, 2));
    }

    /** With no test part. */
    public TrainingFixture(Path folder, DataSet training) {
        this.folder = folder;
        IdxFiles.write(data(), "train", training);
        AtomicFile.write(config(), CONFIG);
    }

    public Path data() {
        return folder.resolve("data");
    }

    public Path config() {
        return folder.resolve("tiny.yaml");
    }

    public Path out() {
        return folder.resolve("out");
    }

    public Path modelFile() {
        return out().resolve("model.inksieve");
    }

    /** The command line that trains here. An option is {@code --name=value}, and any other word a {@code --set}. */
    public Object[] command(String... options) {
        return Stream.concat(
                        Stream.of("train", config(), "--device=cpu", "--data", data(), "--out", out()),
                        Stream.of(options).map(option -> option.startsWith("--") ? option : "--set=" + option))
                .toArray();
    }

    public Run train(String... options) {
        return Run.of(command(options));
    }

    /** Trains, and returns the model file's content. */
    public byte[] trainedBytes(String... options) throws IOException {
        train(options).succeeded();
        return Files.readAllBytes(modelFile());
    }

    public Cascade cascade() {
        return ModelFile.read(modelFile()).cascade();
    }

    public JsonNode metrics() throws IOException {
        return new ObjectMapper().readTree(out().resolve("metrics.json").toFile());
    }

    public int metric(String key) throws IOException {
        return metrics().required(key).intValue();
    }
}
