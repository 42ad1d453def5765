package io.inksieve.experiment.paper;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.store.ModelFile;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@code reproduce} briefly on drawn digits, and reads what it wrote. */
record PaperRuns(TrainingFixture fixture) {
    Run reproduce(String paper, String... more) {
        Stream<Object> fixed = Stream.of(
                "reproduce",
                paper,
                "--device=cpu",
                "--data",
                fixture.data(),
                "--out",
                fixture.out(),
                "--set=experts.net={epochs: 2, min-steps: 60}");
        return Run.of(Stream.concat(fixed, Stream.of(more)).toArray());
    }

    /** By "table: row". */
    Map<String, JsonNode> rows() {
        Map<String, JsonNode> rows = new LinkedHashMap<>();
        try {
            new ObjectMapper()
                    .readTree(text("comparison.json"))
                    .forEach(row -> rows.put(
                            row.required("table").textValue() + ": "
                                    + row.required("row").textValue(),
                            row));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return rows;
    }

    double ours(String row) {
        return rows().get(row).required("ours").doubleValue();
    }

    String text(String file) throws IOException {
        return Files.readString(fixture.out().resolve(file));
    }

    /** The model that a config left, on the test images. */
    Scoring saved(String config) {
        Path model = fixture.out().resolve(config).resolve("model.inksieve");
        return new Scoring(
                ModelFile.read(model).cascade(), DataSources.at(fixture.data()).labelled());
    }
}
