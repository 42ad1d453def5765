package io.inksieve.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Whole runs of the stock cascade on MNIST and on ten times as many glyphs, each in a JVM of its own. */
public final class RunBench {
    private RunBench() {}

    private record Run(double seconds, double gateSeconds, double peakKibibytes) {}

    static void run(Results results) {
        Run once = launch(0);
        Run tenfold = launch(9);
        results.times(Map.of("whole run, MNIST", once.seconds()));
        results.times(Map.of("whole run, 10 x MNIST", tenfold.seconds()));
        results.atMost(
                "gateShare", "the GA's time to the whole run's", 0.25, tenfold.gateSeconds() / tenfold.seconds());
        results.atMost("scaleTime", "time for 600,000 glyphs to 60,000", 11, tenfold.seconds() / once.seconds());
        results.atMost(
                "scaleMemory", "peak resident memory, likewise", 11, tenfold.peakKibibytes() / once.peakKibibytes());
    }

    private static Run launch(int copies) {
        Path out = Path.of("target/bench/copies-" + copies);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), RunBench.class.getName()));
        command.addAll(List.of("train", "cascade", "--device", "cpu", "--threads", "2", "--out", out.toString()));
        // Validation images get no copies, so few are held out.
        command.addAll(List.of("--set", "copies=" + copies, "--set", "data.validation=0.01"));
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String peak = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            JsonNode timer = new ObjectMapper()
                    .readTree(out.resolve("metrics.json").toFile())
                    .get("seconds");
            double total = timer.valueStream().mapToDouble(JsonNode::asDouble).sum();
            return new Run(total, timer.get("gates").asDouble(), Double.parseDouble(peak));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Runs one inksieve command and, if it succeeds, prints this process's peak resident memory in KiB. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        if (Main.run(new PrintWriter(PrintWriter.nullWriter()), log, arguments) == 0) {
            Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> System.out.print(line.replaceAll("\\D", "")));
        }
    }
}
