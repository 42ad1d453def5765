package io.inksieve.bench;

import io.inksieve.data.NumberFields;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.image.file.ImageFile;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberReader;
import io.inksieve.number.Symbols;
import io.inksieve.onnx.Session;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.NumberModelFile;
import io.inksieve.system.Environment;
import io.inksieve.system.Workers;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A number model against PP-OCRv4 in ONNX Runtime, on real fields: from files to digits, on two cores. */
final class NumberBench {
    private static final List<String> SETS = List.of("cheques", "comb-boxes");
    private static final String OURS = "numbers, inksieve";

    /** Six is PaddleOCR's own. */
    private static final List<Integer> BATCHES = List.of(1, 6);

    /** Fields on which the peer's batch size is chosen: two largest batches for each core. */
    private static final int TRIAL = 24;

    /** The fields are few, and the JIT needs more than the timer's warm-up to compile our code. */
    private static final int WARM_UPS = 10;

    private final NumberReader reader;
    private final PpOcr peer = new PpOcr();
    private final Workers pair;
    private final Results results;

    private NumberBench(Workers pair, Results results) {
        reader = new NumberReader(Environment.variable("INKSIEVE_BENCH_NUMBER_MODEL")
                .map(file -> NumberModelFile.read(Path.of(file)))
                .orElseGet(BuiltInModel::numbers));
        this.pair = pair;
        this.results = results;
    }

    static void run(Results results) {
        Path data = Environment.current().data().resolve("numbers");
        if (!SETS.stream().allMatch(set -> Files.isDirectory(data.resolve(set)))) {
            System.err.println("skipping 'numbers': " + data + " lacks one of " + SETS);
            return;
        }
        if (!PpOcr.isThere()) {
            System.err.println("skipping 'numbers': PP-OCRv4 is not in target/pp-ocr, and fetching it needs npm");
            return;
        }
        try (Workers pair = new Workers(2)) {
            NumberBench bench = new NumberBench(pair, results);
            List<Path> files = new ArrayList<>();
            for (String set : SETS) {
                NumberFields fields = NumberSources.at(data.resolve(set)).labelled();
                bench.compareAccuracy(set, fields);
                fields.fields().forEach(field -> files.add(field.file()));
            }
            bench.race(files);
        }
    }

    /** The peer has the better of its two ways of filling up a line. */
    private void compareAccuracy(String set, NumberFields fields) {
        String key = set.equals("cheques") ? "cheques" : "combBoxes";
        results.add(
                key + "Right",
                "% of " + fields.size() + " " + set + " that we read right",
                "",
                percentRight(fields, this::read));
        try (Session session = new Session(peer.graph, 1)) {
            double best = IntStream.of(0, PpOcr.USUAL_WIDTH)
                    .mapToDouble(width -> percentRight(
                            fields,
                            file -> peer.read(session, List.of(picture(file)), width)
                                    .get(0)))
                    .max()
                    .orElseThrow();
            results.add(key + "RightPpOcr", "% of them that PP-OCRv4 reads right", "", best);
        }
    }

    private double percentRight(NumberFields fields, Function<Path, String> digits) {
        int[] right = new int[fields.size()];
        pair.forEach(fields.size(), i -> {
            NumberFields.Field field = fields.fields().get(i);
            right[i] = digits.apply(field.file()).equals(Symbols.digits(field.text())) ? 1 : 0;
        });
        return 100.0 * IntStream.of(right).sum() / right.length;
    }

    private void race(List<Path> unsorted) {
        // The peer's batches then need little padding, and it is not charged for the sorting.
        List<Path> files = unsorted.stream()
                .sorted(Comparator.comparingInt(file -> PpOcr.width(picture(file))))
                .toList();
        Runnable ours = () -> pair.forEach(files.size(), i -> read(files.get(i)));
        IntStream.range(0, WARM_UPS).forEach(round -> ours.run());
        try (OnnxPeers peers = new OnnxPeers(
                peer.graph,
                (session, first, count) -> peer.read(
                        session,
                        files.subList(first, first + count).stream()
                                .map(NumberBench::picture)
                                .toList(),
                        0))) {
            InterleavedTimer race = new InterleavedTimer().enter(OURS, ours);
            peers.tuned(BATCHES, Math.min(TRIAL, files.size()))
                    .forEach(setUp -> race.enter("PP-OCRv4, " + setUp.name(), () -> setUp.read(files.size())));
            race.run().medians().forEach((name, time) -> results.time(name + ", " + files.size() + " fields", time));
            double theirs = race.best("PP-OCRv4");
            results.add("fieldsPerSecond", "fields that we read in a second", "", files.size() / race.median(OURS));
            results.add("fieldsPerSecondPpOcr", "fields that PP-OCRv4 reads in a second", "", files.size() / theirs);
            results.atLeast("vsPpOcr", "our speed to PP-OCRv4's on whole numbers", 5, theirs / race.median(OURS));
        }
    }

    /** The digits of our best guess, accepted or not. */
    private String read(Path file) {
        return Symbols.digits(Objects.requireNonNullElse(
                reader.read(Strip.of(picture(file)), Constraints.NONE).label(), ""));
    }

    private static BufferedImage picture(Path file) {
        try (ImageFile image = ImageFile.open(file)) {
            return image.page(0);
        }
    }
}
