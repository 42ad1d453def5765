package io.inksieve.bench;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.image.Images;
import io.inksieve.onnx.OnnxExport;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The built-in model against its own export in ONNX Runtime: the same work, from pixels to answers, on two cores. */
final class SameGraphBench {
    private static final String BUILT_IN = "/io/inksieve/models/default.inksieve";
    private static final String OURS = "built-in model, inksieve";
    private static final List<Integer> BATCHES = List.of(1, 4, 16, 64, 128, 256);

    /** Digits on which the peer's batch size is chosen: a largest batch for each core. */
    private static final int TRIAL = 512;

    /** Whole batches for both cores, whatever their size. */
    private static final int DIGITS = 8 * TRIAL;

    private SameGraphBench() {}

    static void run(Images all, Results results) {
        Cascade cascade = builtIn();
        Images digits = all.select(IntStream.range(0, DIGITS).toArray());
        // In native memory, which ONNX Runtime reads without a copy.
        ByteBuffer pixels = ByteBuffer.allocateDirect(digits.pixels().length).put(digits.pixels());
        int area = pixels.capacity() / DIGITS;
        CascadePredictor predictor = new CascadePredictor(cascade);
        try (OnnxPeers peers = new OnnxPeers(
                        OnnxExport.of(cascade, ""),
                        (first, count) -> Map.of("images", pixels.slice(first * area, count * area)));
                Workers pair = new Workers(2)) {
            List<OnnxPeers.Peer> tuned = peers.tuned(BATCHES, TRIAL);
            // The predictor chooses its own batch size.
            InterleavedTimer race = new InterleavedTimer().enter(OURS, () -> predictor.read(digits, pair));
            tuned.forEach(peer -> race.enter(name(peer), () -> peer.read(DIGITS)));
            race.run();
            race.medians().forEach((name, time) -> results.time(name + ", " + DIGITS + " digits", time));
            double best = race.best(tuned.stream().map(SameGraphBench::name).toList());
            results.atLeast(
                    "vsOnnxSameGraph",
                    "our speed to ONNX Runtime's on the built-in model's own export",
                    1.2,
                    best / race.median(OURS));
        }
    }

    private static String name(OnnxPeers.Peer peer) {
        return "built-in model, " + peer.name();
    }

    private static Cascade builtIn() {
        try (InputStream in = Objects.requireNonNull(ModelFile.class.getResourceAsStream(BUILT_IN))) {
            return ModelFile.read("the built-in model", in).cascade();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
