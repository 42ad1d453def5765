package io.inksieve.cli;

import io.inksieve.system.Progress;
import java.util.Objects;
import io.inksieve.data.format.PathText;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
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
    /** A file with more pages is shared among the workers, and printed as it is read. */
    private static final int FEW_PAGES = 4;

    private static final Duration BETWEEN_NOTICES = Duration.ofSeconds(5);

    private final ReadSubject<T> subject;
    private final Workers workers;
    private final ReadOutput output;
    private final Progress progress;
    private final int batch;
    private final List<Path> waiting = new ArrayList<>();
    private long lastNotice = System.nanoTime();

    ReadQueue(ReadSubject<T> subject, Workers workers, ReadOutput output, Progress progress) {
 this.progress = progress;
        this.subject = subject;
        this.workers = workers;
        this.output = output;
        batch = subject.batch() * workers.threads();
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
        long before = output.images() + waiting.size();
        ImageTree.walk(
                folder, this::addImage, file -> refuse(file, new BadInputException(Documents.ADVICE)), this::refuse);
        if (output.images() + waiting.size() == before) {
            refuse(folder, new BadInputException("there are no image files in this folder"));
        }
    }

    private void addImage(Path file) {
        waiting.add(file);
        if (waiting.size() == batch) {
            finish();
 report(output.images() + " images read");
        }
    }

    private void refuse(Path input, BadInputException fault) {
        finish();
        print(List.of(new Failed<>(ImageOrigin.whole(input), fault)));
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
            return file.pages() > FEW_PAGES
                    ? List.of(new ManyPages<>(path, name, file.pages()))
                    : IntStream.range(0, file.pages()).mapToObj(page -> page(file, page, path, name)).toList();
        } catch (BadInputException fault) {
            return List.of(new Failed<>(ImageOrigin.whole(name), renamed(fault, path, name)));
        }
    }

    private Item<T> page(ImageFile file, int page, Path path, Path name) {
        ImageOrigin origin = file.pages() == 1 ? ImageOrigin.of(name) : new ImageOrigin(name, "page", page + 1);
        try {
            return new Scanned<>(origin, subject.of(file.page(page)));
        } catch (BadInputException fault) {
            return new Failed<>(origin, renamed(fault, path, name));
        }
    }

    /** An open file serves one thread at a time, so each takes one that is idle, or opens another. */
    private void readMany(ManyPages<T> file) {
        Queue<ImageFile> idle = new ConcurrentLinkedQueue<>();
        try {
            for (int first = 0; first < file.count(); first += batch) {
                int offset = first;
                AtomicReferenceArray<Item<T>> pages = new AtomicReferenceArray<>(Math.min(batch, file.count() - first));
                workers.forEach(pages.length(), i -> {
                    ImageFile open = Objects.requireNonNullElseGet(idle.poll(), () -> ImageFile.open(file.path()));
                    pages.set(i, page(open, offset + i, file.path(), file.name()));
                    idle.add(open);
                });
                print(IntStream.range(0, pages.length()).mapToObj(pages::get).toList());
                report(PathText.of(file.name()) + ": " + (first + pages.length()) + " of " + file.count() + " pages read");
            }
        } catch (BadInputException changed) {
            output.failure(ImageOrigin.whole(file.name()), renamed(changed, file.path(), file.name()));
        } finally {
            idle.forEach(ImageFile::close);
        }
    }

    private void report(String notice) {
        if (System.nanoTime() - lastNotice >= BETWEEN_NOTICES.toNanos()) {
            progress.notice(notice);
            lastNotice = System.nanoTime();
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
        Iterator<List<ReadSubject.Line>> answers =
                subject.read(scans, workers).iterator();
        for (Item<T> item : items) {
            if (item instanceof Scanned<T> scanned) {
                output.answer(scanned.origin(), answers.next());
            } else if (item instanceof Failed<T> failed) {
                output.failure(failed.origin(), failed.fault());
            } else if (item instanceof ManyPages<T> file) {
 readMany(file);
}
        }
        output.flush();
    }

    private sealed interface Item<T> {}

    private record Scanned<T>(ImageOrigin origin, T scan) implements Item<T> {}

    private record Failed<T>(ImageOrigin origin, BadInputException fault) implements Item<T> {}

    private record ManyPages<T>(Path path, Path name, int count) implements Item<T> {}
}
