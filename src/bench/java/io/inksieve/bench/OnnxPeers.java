package io.inksieve.bench;

import io.inksieve.onnx.Session;
import io.inksieve.system.Workers;
import java.nio.Buffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The ways in which ONNX Runtime can run a graph on two cores. */
final class OnnxPeers implements AutoCloseable {
    private final Batch work;
    private final Session threaded;
    private final Session plain;
    private final Workers single = new Workers(1);
    private final Workers pair = new Workers(2);

    /** The graph's inputs, by name, for {@code count} digits from {@code first}. */
    interface Inputs {
        Map<String, ? extends Buffer> of(int first, int count);
    }

    /** All that a caller does for {@code count} images from {@code first}. */
    interface Batch {
        void run(Session session, int first, int count);
    }

    /** One caller of a session with two threads, or two callers of a session with one. */
    record Peer(String threading, Session session, Workers callers, Batch work, int batch) {
        void read(int digits) {
            callers.forEach((digits + batch - 1) / batch, index -> {
                int count = Math.min(batch, digits - index * batch);
                work.run(session, index * batch, count);
            });
        }

        String name() {
            return "ONNX Runtime, " + threading + ", batch " + batch;
        }
    }

    OnnxPeers(byte[] graph, Inputs inputs) {
        this(graph, (session, first, count) -> session.run(count, inputs.of(first, count)));
    }

    OnnxPeers(byte[] graph, Batch work) {
        this.work = work;
        threaded = new Session(graph, 2);
        plain = new Session(graph, 1);
    }

    /**
     * Each threading at the batch size that is fastest on so many {@code digits}. The threaded session comes first: it
     * spins for a while after its work, so it must never run just before us.
     */
    List<Peer> tuned(List<Integer> batches, int digits) {
        List<List<Peer>> setUps = List.of(
                batches.stream()
                        .map(size -> new Peer("2 threads", threaded, single, work, size))
                        .toList(),
                batches.stream()
                        .map(size -> new Peer("2 callers", plain, pair, work, size))
                        .toList());
        InterleavedTimer trial = new InterleavedTimer();
        setUps.forEach(peers -> peers.forEach(peer -> trial.enter(peer.name(), () -> peer.read(digits))));
        trial.run();
        Comparator<Peer> byTime = Comparator.comparingDouble(peer -> trial.median(peer.name()));
        return setUps.stream()
                .map(peers -> peers.stream().min(byTime).orElseThrow())
                .toList();
    }

    @Override
    public void close() {
        pair.close();
        single.close();
        plain.close();
        threaded.close();
    }
}
