package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.SampleMetadata;
import io.inksieve.image.Images;
import io.inksieve.image.file.ImageFile;
import io.inksieve.image.scan.Scan;
import io.inksieve.math.RandomStream;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Image files with their classes. Each page of a file is a sample.
 *
 * @param root what a message about them all names
 */
record LabelledFiles(Path root, List<Entry> entries) {
    private static final RandomStream ORDER = RandomStream.of(0, "order of files");

    record Entry(Path file, String label, @Nullable String writer, boolean biased) {
        Entry(Path file, String label, @Nullable String writer) {
            this(file, label, writer, false);
        }
    }

    /** The images below each folder of {@code root}, which names their class. */
    static LabelledFiles inClassFolders(Path root) {
        List<Entry> entries = new ArrayList<>();
        for (Path folder : DirectoryListing.folders(root)) {
            String label = DirectoryListing.name(folder);
            ImageTree.list(folder).forEach(file -> entries.add(new Entry(file, label, null)));
        }
        return new LabelledFiles(root, entries);
    }

    /** Only files that were drawn at random are held out. */
    LabelledFiles part(boolean heldOut) {
        List<Entry> random = entries.stream().filter(entry -> !entry.biased()).toList();
        Stream<Entry> chosen = Arrays.stream(
                        HeldOut.indices(random.stream().map(Entry::label).toList(), heldOut))
                .mapToObj(random::get);
        return new LabelledFiles(
                root,
                Stream.concat(chosen, entries.stream().filter(entry -> entry.biased() && !heldOut))
                        .toList());
    }

    /** The files come in a fixed shuffle, so that the first few of them hold every class. */
    DataSet read() {
        if (entries.isEmpty()) {
            throw new BadInputException(root + ": no labelled images here; expected a folder of images for each class");
        }
        List<Entry> shuffled = Arrays.stream(ORDER.sample(entries.size(), entries.size()))
                .mapToObj(entries::get)
                .toList();
        Scanned[] scanned = new Scanned[shuffled.size()];
        try (Workers workers = new Workers(ImageFile.affordable(Workers.allCores()))) {
            workers.forEach(
                    scanned.length, i -> scanned[i] = Scanned.of(shuffled.get(i).file()));
        }
        Labels labels = new Labels(root);
        List<SampleMetadata> metadata = new ArrayList<>();
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        for (int i = 0; i < scanned.length; i++) {
            for (Scan page : scanned[i].pagesOrThrow()) {
                pixels.writeBytes(page.image().pixels());
                metadata.add(new SampleMetadata(
                        shuffled.get(i).writer(),
                        page.status() == Scan.Status.SEVERAL,
                        shuffled.get(i).biased()));
                labels.add(shuffled.get(i).label());
            }
        }
        Images first = scanned[0].pages().get(0).image();
        return labels.of(new Images(first.width(), first.height(), pixels.toByteArray()))
                .with(metadata);
    }

    /** A fault waits its turn, so that the file it names does not depend on which thread was first. */
    private record Scanned(List<Scan> pages, @Nullable BadInputException fault) {
        static Scanned of(Path path) {
            try (ImageFile file = ImageFile.open(path)) {
                return new Scanned(
                        IntStream.range(0, file.pages())
                                .mapToObj(page -> Scan.of(file.page(page)))
                                .toList(),
                        null);
            } catch (BadInputException fault) {
                return new Scanned(List.of(), fault);
            }
        }

        List<Scan> pagesOrThrow() {
            if (fault != null) {
                throw fault;
            }
            return pages;
        }
    }
}
