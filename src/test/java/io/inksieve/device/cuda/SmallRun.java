package io.inksieve.device.cuda;

import io.inksieve.data.format.IdxFiles;
import io.inksieve.device.Pictures;
import io.inksieve.system.AtomicFile;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A data set and a config, both in {@code folder}, that go through every phase of training in about a second. */
record SmallRun(Path folder) {
    private static final String CONFIG = """
            data: {validation: 0.15}
            copies: 1
            views:
              ranked: {type: ranked, of: [binary-gradient, geometry], size: 40, probe: net}
            experts:
              net: {type: mlp, hidden: 12, epochs: 2, batch: 32}
            cascade:
              levels: 2
              pass-on: 0.2
              combiner: {type: gates, evolution: {population: 6, survivors: 3, generations: 3, samples: 64}}
              rule: scheme-3
              layers:
                only: {experts: {net: [ranked, geometry, binary-gradient]}}
            max-reject: 5%
            """;

    static SmallRun of(Path folder, int images) {
        IdxFiles.write(folder.resolve("data"), "train", Pictures.digits(images, 10));
        AtomicFile.write(folder.resolve("small.yaml"), CONFIG);
        return new SmallRun(folder);
    }

    /** The command that trains into the subfolder {@code out}. */
    Object[] command(String device, String out, String... options) {
        return Stream.<Object>concat(
                        Stream.of(
                                "train",
                                folder.resolve("small.yaml"),
                                "--data",
                                folder.resolve("data"),
                                "--device",
                                device,
                                "--out",
                                folder.resolve(out)),
                        Stream.of(options))
                .toArray();
    }

    Outcome train(String out, String... options) {
        return Outcome.of(command("cuda", out, options));
    }

    Path model(String out) {
        return folder.resolve(out).resolve("model.inksieve");
    }
}
