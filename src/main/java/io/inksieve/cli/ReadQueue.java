package io.inksieve.cli;

import io.inksieve.data.format.DataFile;
import io.inksieve.data.format.Documents;
import io.inksieve.data.format.ImageTree;
import io.inksieve.data.format.NumPyImages;
import io.inksieve.image.Images;
import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what {@code read} is given a batch at a time, over all workers, and prints it in the order given. */
final class ReadQueue<T> {
    /** A batch of the predictor's for each thread. */
    private static final int IMAGES_A_THREAD = 128;

    private final ReadSubject<T> subject;
    private final Workers workers;
    private final ReadOutput output;
    private final int batch;
    private final List<Path> waiting = new ArrayList<>();

    ReadQueue(ReadSubject<T> subject, Workers workers, ReadOutput output) {
        this.subject = subject;
        this.workers = workers;
        this.output = output;
        batch = IMAGES_A_THREAD * workers.threads();
    }

    void add(Path input) {
        try {
            if (PipedInput.isPipe(input)) {
                readPipe(input);
            } else if (Files.isDirectory(input)) {
                addFolder(input);
            } else {
                rows(input).ifPresentOrElse(images -> readRows(input, images), () -> addImage(input));
            }
        } catch (BadInputException fault) {
            refuse(input, fault);
        }
    }

    /** Reads and prints the files that are waiting. */
    void finish() {
        List<List<Item<T>>> files = new ArrayList<>(Collections.nCopies(waiting.size(), List.of()));
        workers.forEach(waiting.size(), i -> files.set(i, pages(waiting.get(i), waiting.get(i))));
        waiting.clear();
        print(files.stream().flatMap(List::stream).toList());
    }

    /** What is waiting is printed first, since the pipe's writer may take its time. */
    private void readPipe(Path input) {
        finish();
        try (PipedInput piped = PipedInput.of(input, PipedInput.MAX_BYTES)) {
            try {
                rows(piped.file())
                        .ifPresentOrElse(images -> readRows(input, images), () -> print(pages(piped.file(), input)));
            } catch (BadInputException fault) {
                throw renamed(fault, piped.file(), input);
            }
        }
    }

    private static Optional<Images> rows(Path file) {
        return NumPyImages.in(file).or(() -> DataFile.images(file));
    }

    private void addFolder(Path folder) {
        long before = output.lines() + waiting.size();
        ImageTree.walk(
                folder, this::addImage, file -> refuse(file, new BadInputException(Documents.ADVICE)), this::refuse);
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
        print(List.of(new Failed<>(ImageOrigin.of(input), fault)));
    }

    private void readRows(Path file, Images rows) {
        finish();
        for (int first = 0; first < rows.count(); first += batch) {
            print(IntStream.range(first, Math.min(rows.count(), first + batch))
                    .<Item<T>>mapToObj(row -> new Scanned<>(
                            new ImageOrigin(file, "row", row + 1), subject.ofRow(rows.select(new int[] {row}))))
                    .toList());
        }
    }

    /** {@code name} is what the user calls the file at {@code path}. */
    private List<Item<T>> pages(Path path, Path name) {
        try (ImageFile file = ImageFile.open(path)) {
            List<Item<T>> items = new ArrayList<>();
            for (int page = 0; page < file.pages(); page++) {
                ImageOrigin origin = file.pages() == 1 ? ImageOrigin.of(name) : new ImageOrigin(name, "page", page + 1);
                try {
                    items.add(new Scanned<>(origin, subject.of(file.page(page))));
                } catch (BadInputException fault) {
                    items.add(new Failed<>(origin, renamed(fault, path, name)));
                }
            }
            return items;
        } catch (BadInputException fault) {
            return List.of(new Failed<>(ImageOrigin.of(name), renamed(fault, path, name)));
        }
    }

    private static BadInputException renamed(BadInputException fault, Path path, Path name) {
        return new BadInputException(
                String.valueOf(fault.getMessage()).replace(path.toString(), name.toString()), fault);
    }

    private void print(List<Item<T>> items) {
        List<T> scans = items.stream()
                .filter(Scanned.class::isInstance)
                .map(item -> ((Scanned<T>) item).scan())
                .toList();
        Iterator<Map<String, @Nullable Object>> answers =
                subject.read(scans, workers).iterator();
        for (Item<T> item : items) {
            if (item instanceof Scanned<T> scanned) {
                output.answer(scanned.origin(), subject.image(scanned.scan()), answers.next());
            } else if (item instanceof Failed<T> failed) {
                output.failure(failed.origin(), failed.fault());
            }
        }
        output.flush();
    }

    private sealed interface Item<T> {}

    private record Scanned<T>(ImageOrigin origin, T scan) implements Item<T> {}

    private record Failed<T>(ImageOrigin origin, BadInputException fault) implements Item<T> {}
}
