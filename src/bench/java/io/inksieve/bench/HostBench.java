package io.inksieve.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the host does in a CUDA run of the stock cascade, which no card can shorten: the whole process's wall time on the
 * emulator, less the time inside the emulator.
 */
final class HostBench {
    private static final Pattern REPORT = Pattern.compile("emulator:.* emulatorNanos=(\\d+).*");

    private HostBench() {}

    /** {@code log} is all that the process printed. */
    private record Run(double seconds, JsonNode metrics, List<String> log) {}

    static void run(Results results) {
        String emulator = Path.of("target/emulator").toAbsolutePath().toString();
        Run cuda = launch("cuda", Map.of("LD_LIBRARY_PATH", emulator, "INKSIEVE_EMULATOR_REPORT", "1"));
        Matcher report = cuda.log().stream()
                .map(REPORT::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the emulator did not report emulatorNanos"));
        double emulated = Long.parseLong(report.group(1)) / 1e9;
        Run cpu = launch("cpu", Map.of());

        System.out.println(report.group());
        System.out.println("forced errors: " + cuda.metrics().get("forcedErrors") + " on CUDA, "
                + cpu.metrics().get("forcedErrors") + " on the CPU");
        results.time("whole process, CPU", cpu.seconds());
        results.time("whole process, CUDA", cuda.seconds());
        results.time("CUDA, inside the emulator", emulated);
        results.time("CUDA, on the host", cuda.seconds() - emulated);
        for (Map.Entry<String, JsonNode> phase : cuda.metrics().get("seconds").properties()) {
            results.time("CUDA, phase " + phase.getKey(), phase.getValue().asDouble());
        }
        results.atMost(
                "hostShare",
                "the host's time in a CUDA run to a whole CPU run's",
                0.05,
                (cuda.seconds() - emulated) / cpu.seconds());
    }

    private static Run launch(String device, Map<String, String> variables) {
        Path out = Path.of("target/bench/host-" + device);
        ProcessBuilder command = new ProcessBuilder(
                        "bin/inksieve", "train", "cascade", "--device", device, "--out", out.toString())
                .redirectErrorStream(true);
        command.environment().putAll(variables);
        try {
            long start = System.nanoTime();
            Process process = command.start();
            List<String> log;
            try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
                log = output.lines().peek(System.err::println).toList();
            }
            int status = process.onExit().join().exitValue();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0) {
                throw new IllegalStateException("the run with --device " + device + " ended with status " + status);
            }
            return new Run(
                    seconds,
                    new ObjectMapper().readTree(out.resolve("metrics.json").toFile()),
                    log);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
