package io.inksieve.bench;

import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * {@code make bench}. Arguments choose among the parts {@code wave}, {@code run}, {@code read}, {@code graph},
 * {@code numbers} and {@code host}. None means all but {@code host}, which takes many minutes. {@code promise} stands first and alone, with the arguments of {@link PromiseBench}.
 * {@code forms}, {@code pages} and {@code server} stand alone too, and so does {@code onnx}, followed by model files.
 */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) {
        List<String> parts = List.of(arguments);
        if (parts.indexOf("promise") == 0) {
            PromiseBench.run(parts.subList(1, parts.size()).toArray(String[]::new));
            return;
        }
        if (parts.indexOf("server") == 0) {
            ServerBench.run(parts.subList(1, parts.size()));
            return;
        }
        if (parts.equals(List.of("pages"))) {
            PagesBench.run();
            return;
        }
        Supplier<DataSource> mnist = () -> DataSources.named("mnist", Environment.current(), Progress.SILENT);
        if (parts.indexOf("onnx") == 0) {
            AgreementBench.run(
                    parts.subList(1, parts.size()), mnist.get().labelled().images());
            return;
        }
        if (parts.equals(List.of("forms"))) {
            FormsBench.run(mnist.get().labelled());
            return;
        }
        Results results = new Results();
        if (parts.isEmpty() || parts.contains("wave")) {
            MlpGroupBench.run(mnist.get().training(), results);
        }
        if (parts.isEmpty() || parts.contains("run")) {
            RunBench.run(results);
        }
        if (parts.isEmpty() || parts.contains("read")) {
            ReadBench.run(mnist.get().labelled().images(), results);
        }
        if (parts.isEmpty() || parts.contains("graph")) {
            SameGraphBench.run(mnist.get().labelled().images(), results);
        }
        if (parts.isEmpty() || parts.contains("numbers")) {
            NumberBench.run(results);
        }
        if (parts.contains("host")) {
            HostBench.run(results);
        }
        System.out.print(results);
        AtomicFile.write(Path.of("target/bench.json"), results.json());
    }
}
