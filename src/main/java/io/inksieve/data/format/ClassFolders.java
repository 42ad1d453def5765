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
import org.jspecify.annotations.Nullable;

/** Image files labelled by the folders they are in. Each page of a file is a sample. */
record ClassFolders(Path root, List<Entry> entries) {
    private static final int HELD_OUT_ONE_IN = 5;
    /** The split belongs to the data, not to a run: every seed is measured on the same images. */
    private static final RandomStream SPLIT = RandomStream.of(0, "held-out files");

    private static final RandomStream ORDER = RandomStream.of(0, "order of files");

    /** @param heldOut whether the file is in the test part, where the data has none of its own */
    record Entry(Path file, String label, boolean heldOut) {}

    static ClassFolders in(Path root) {
        List<Entry> entries = new ArrayList<>();
        for (Path folder : DirectoryListing.folders(root)) {
            List<Path> files = ImageTree.list(folder);
            String label = DirectoryListing.name(folder);
            for (int i = 0; i < files.size(); i++) {
                boolean heldOut = SPLIT.permuted(i, files.size()) < files.size() / HELD_OUT_ONE_IN;
                entries.add(new Entry(files.get(i), label, heldOut));
            }
        }
        return new ClassFolders(root, entries);
    }

    ClassFolders part(boolean heldOut) {
        return new ClassFolders(
                root,
                entries.stream().filter(entry -> entry.heldOut() == heldOut).toList());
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
                metadata.add(new SampleMetadata(null, page.status() == Scan.Status.SEVERAL));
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
