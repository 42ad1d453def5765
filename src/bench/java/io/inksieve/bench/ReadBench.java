package io.inksieve.bench;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.expert.Expert;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.onnx.Agreement;
import io.inksieve.onnx.CnnEnsemble;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Environment;
import io.inksieve.system.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reading the MNIST test images on two cores: our cascade from pixels, and ONNX Runtime its CNNs from ready glyphs. */
final class ReadBench {
    private static final String MODEL = "INKSIEVE_BENCH_MODEL";
    private static final String OURS = "read 10,000 digits, inksieve";
    private static final List<Integer> BATCHES = List.of(2, 8, 32, 128);

    /** Digits on which the peer's batch size is chosen: a largest batch for each core. */
    private static final int TRIAL = 256;

    /** The peer does the same work for every digit, so it is timed on as many as take this long, and scaled up. */
    private static final double PEER_SECONDS = 1.5;

    private ReadBench() {}

    static void run(Images digits, Results results) {
        Path file =
                Path.of(System.getProperty(MODEL, Environment.variable(MODEL).orElse("runs/best/model.inksieve")));
        if (!Files.exists(file)) {
            System.err.println("skipping the part 'read': there is no " + file + "; train it, or set " + MODEL);
            return;
        }
        Cascade cascade = ModelFile.read(file).cascade();
        List<Expert> cnns = cascade.members().stream()
                .map(EnsembleMember::expert)
                .filter(Cnn.class::isInstance)
                .toList();
        if (cnns.isEmpty()) {
            System.err.println("skipping vsOnnxRuntime: " + file + " has no CNN");
        } else {
            race(cascade, CnnEnsemble.of(cnns), digits, results);
        }
        int agreed = Agreement.of(cascade, digits, 64).predictions();
        results.atLeast("onnxAgreement", "digits with the export's label and acceptance", 9995, agreed);
        double[] micros = latencies(new CascadePredictor(cascade), digits);
        results.add("latencyMedian", "microseconds for one digit, median", "", micros[micros.length / 2]);
        results.add("latency99", "likewise, 99th percentile", "", micros[micros.length * 99 / 100]);
        Images first = digits.select(new int[] {0});
        double[] starts = IntStream.range(0, 5)
                .mapToDouble(i -> startUp(file, first))
                .sorted()
                .toArray();
        results.add("startUp", "seconds from a JVM's launch to its answer", "", starts[starts.length / 2]);
    }

    private static void race(Cascade cascade, byte[] ensemble, Images digits, Results results) {
        FloatBuffer glyphs = glyphs(cascade, digits);
        CascadePredictor predictor = new CascadePredictor(cascade);
        try (OnnxPeers peers = new OnnxPeers(
                        ensemble,
                        (first, count) ->
                                Map.of(CnnEnsemble.GLYPHS, glyphs.slice(first * Glyph.AREA, count * Glyph.AREA)));
                Workers pair = new Workers(2)) {
            List<OnnxPeers.Peer> tuned = peers.tuned(BATCHES, TRIAL);
            List<String> names = tuned.stream().map(OnnxPeers.Peer::name).toList();
            long start = System.nanoTime();
            tuned.get(tuned.size() - 1).read(TRIAL);
            double trial = (System.nanoTime() - start) / 1e9;
            int count = (int) Math.min(digits.count(), TRIAL * Math.ceil(PEER_SECONDS / trial));
            InterleavedTimer race = new InterleavedTimer().enter(OURS, () -> predictor.read(digits, pair));
            tuned.forEach(peer -> race.enter(peer.name(), () -> peer.read(count)));
            race.run();
            double scale = (double) digits.count() / count;
            results.times(Map.of(OURS, race.median(OURS)));
            names.forEach(name -> results.times(Map.of(name + ", scaled from " + count, scale * race.median(name))));
            double ratio = scale * race.best(names) / race.median(OURS);
            results.atLeast(
                    "vsOnnxRuntime", "our speed to ONNX Runtime's on all CNNs, work that the cascade skips", 4, ratio);
        }
    }

    /** In native memory, which ONNX Runtime reads without a copy. */
    private static FloatBuffer glyphs(Cascade cascade, Images digits) {
        float[] shades = new float[digits.count() * Glyph.AREA];
        GlyphNormaliser normaliser = new GlyphNormaliser(cascade.normalisation());
        Glyph glyph = new Glyph();
        for (int i = 0; i < digits.count(); i++) {
            normaliser.make(digits, i, glyph);
            glyph.copyShades(shades, i * Glyph.AREA);
        }
        ByteBuffer memory = ByteBuffer.allocateDirect(shades.length * Float.BYTES);
        return memory.order(ByteOrder.nativeOrder()).asFloatBuffer().put(shades);
    }

    /** The time of each digit read alone, in rising order. A first pass warms the JVM up. */
    private static double[] latencies(CascadePredictor predictor, Images digits) {
        double[] micros = new double[digits.count()];
        for (int i = 0; i < 2 * micros.length; i++) {
            Images one = digits.select(new int[] {i % micros.length});
            long start = System.nanoTime();
            predictor.read(one);
            micros[i % micros.length] = (System.nanoTime() - start) / 1e3;
        }
        Arrays.sort(micros);
        return micros;
    }

    private static double startUp(Path model, Images digit) {
        List<String> command =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), FirstAnswer.class.getName()));
        command.addAll(List.of(model.toString(), Integer.toString(digit.width())));
        try {
            long start = System.nanoTime();
            Process jvm = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (OutputStream pixels = jvm.getOutputStream()) {
                pixels.write(digit.pixels());
            }
            boolean answered = jvm.getInputStream().read() >= 0;
            double seconds = (System.nanoTime() - start) / 1e9;
            if (jvm.onExit().join().exitValue() != 0 || !answered) {
                throw new IllegalStateException("a fresh JVM failed to read a digit");
            }
            return seconds;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Takes a model file and an image's side, and prints the label of the pixels on standard input. */
    static final class FirstAnswer {
        private FirstAnswer() {}

        public static void main(String[] arguments) throws IOException {
            CascadePredictor predictor =
                    new CascadePredictor(ModelFile.read(Path.of(arguments[0])).cascade());
            int side = Integer.parseInt(arguments[1]);
            System.out.println(predictor
                    .read(new Images(side, side, System.in.readAllBytes()))
                    .get(0)
                    .label());
        }
    }
}
