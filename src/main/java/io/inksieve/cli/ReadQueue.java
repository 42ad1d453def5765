package io.inksieve.cli;

import io.inksieve.data.format.DataFile;
import io.inksieve.data.format.ImageTree;
import io.inksieve.image.Images;
import io.inksieve.image.file.ImageFile;
import io.inksieve.image.scan.Scan;
import io.inksieve.recognition.Answer;
import io.inksieve.recognition.ScanReader;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads what {@code read} is given a batch at a time, over all workers, and prints it in the order given. */
final class ReadQueue {
    /** A batch of the predictor's for each thread. */
    private static final int IMAGES_A_THREAD = 128;

    private final ScanReader reader;
    private final Workers workers;
    private final ReadOutput output;
    private final int batch;
    private final List<Path> waiting = new ArrayList<>();

    ReadQueue(ScanReader reader, Workers workers, ReadOutput output) {
        this.reader = reader;
        this.workers = workers;
        this.output = output;
        batch = IMAGES_A_THREAD * workers.threads();
    }

    void add(Path input) {
        if (Files.isDirectory(input)) {
            addFolder(input);
            return;
        }
        try {
            Optional<Images> rows = DataFile.images(input);
            rows.ifPresentOrElse(images -> readRows(input, images), () -> addImage(input));
        } catch (BadInputException fault) {
            refuse(input, fault);
        }
    }

    /** Reads and prints the files that are waiting. */
    void finish() {
        List<List<Item>> files = new ArrayList<>(Collections.nCopies(waiting.size(), List.of()));
        workers.forEach(waiting.size(), i -> files.set(i, pages(waiting.get(i))));
        waiting.clear();
        print(files.stream().flatMap(List::stream).toList());
    }

    private void addFolder(Path folder) {
        long before = output.lines() + waiting.size();
        ImageTree.walk(folder, this::addImage, this::refuse);
        if (output.lines() + waiting.size() == before) {
            refuse(folder, new BadInputException("there are no image files in this folder"));
        }
    }

    private void addImage(Path file) {
        waiting.add(file);
        if (waiting.size() == batch) {
            finish();
        }
    }

    private void refuse(Path input, BadInputException fault) {
        finish();
        print(List.of(new Failed(ImageOrigin.of(input), fault)));
    }

    /** Rows are data, as {@code evaluate} takes them: no ink is extracted. */
    private void readRows(Path file, Images rows) {
        finish();
        for (int first = 0; first < rows.count(); first += batch) {
            print(IntStream.range(first, Math.min(rows.count(), first + batch))
                    .<Item>mapToObj(row -> new Scanned(
                            new ImageOrigin(file, "row", row + 1),
                            new Scan(rows.select(new int[] {row}), Scan.Status.CHARACTER)))
                    .toList());
        }
    }

    private static List<Item> pages(Path path) {
        try (ImageFile file = ImageFile.open(path)) {
            return IntStream.range(0, file.pages())
                    .mapToObj(page -> scan(
                            file,
                            page,
                            file.pages() == 1 ? ImageOrigin.of(path) : new ImageOrigin(path, "page", page + 1)))
                    .toList();
        } catch (BadInputException fault) {
            return List.of(new Failed(ImageOrigin.of(path), fault));
        }
    }

    private static Item scan(ImageFile file, int page, ImageOrigin origin) {
        try {
            return new Scanned(origin, Scan.of(file.page(page)));
        } catch (BadInputException fault) {
            return new Failed(origin, fault);
        }
    }

    private void print(List<Item> items) {
        List<Scan> scans = items.stream()
                .filter(Scanned.class::isInstance)
                .map(item -> ((Scanned) item).scan())
                .toList();
        Iterator<Answer> answers = reader.read(scans, workers).iterator();
        for (Item item : items) {
            if (item instanceof Scanned scanned) {
                output.answer(scanned.origin(), scanned.scan().image(), answers.next());
            } else if (item instanceof Failed failed) {
                output.failure(failed.origin(), failed.fault());
            }
        }
        output.flush();
    }

    private sealed interface Item {}

    private record Scanned(ImageOrigin origin, Scan scan) implements Item {}

    private record Failed(ImageOrigin origin, BadInputException fault) implements Item {}
}
