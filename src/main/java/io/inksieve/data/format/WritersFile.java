package io.inksieve.data.format;

import io.inksieve.data.SampleMetadata;
import io.inksieve.system.BadInputException;
import io.inksieve.system.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Who wrote each image of an IDX file: a table beside it, with a header and then a row for each image, in order. */
final class WritersFile {
    /** What tables of any kind call the column of writers. */
    static final Pattern COLUMN =
            Pattern.compile("(?i)(writer|author|scribe|person|subject|participant|user)s?([ _-]?(id|name|n[or]\\.?))?");

    private static final int MAX_BYTES = 256 << 20;

    private WritersFile() {}

    /** Reads {@code PREFIX-writers.tsv}, if {@code folder} has one. */
    static Optional<List<SampleMetadata>> in(Path folder, IdxName images, int count) {
        return DirectoryListing.files(folder).stream()
                .filter(file -> DirectoryListing.name(file).equalsIgnoreCase(images.prefix() + "writers.tsv"))
                .findFirst()
                .map(file -> read(file, count));
    }

    private static List<SampleMetadata> read(Path file, int count) {
        Iterator<String> lines =
                TextFile.read(file, MAX_BYTES).stripTrailing().lines().iterator();
        List<String> header = cells(lines.hasNext() ? lines.next() : "");
        int column = IntStream.range(0, header.size())
                .filter(i -> COLUMN.matcher(header.get(i)).matches())
                .findFirst()
                .orElseThrow(() -> new BadInputException(file + ":1: expected a header with a column named 'writer'"));
        int index = header.indexOf("index");
        Map<String, SampleMetadata> distinct = new HashMap<>();
        List<SampleMetadata> writers = new ArrayList<>();
        while (lines.hasNext()) {
            List<String> row = cells(lines.next());
            String place = file + ":" + (writers.size() + 2) + ": ";
            if (row.size() <= Math.max(column, index) || row.get(column).isEmpty()) {
                throw new BadInputException(place + "this row names no writer");
            } else if (index >= 0
                    && !row.get(index).matches("0*(" + writers.size() + "|" + (writers.size() + 1) + ")")) {
                throw new BadInputException(place + "the index is out of step; list the images in their order");
            }
            writers.add(distinct.computeIfAbsent(row.get(column), writer -> new SampleMetadata(writer, false)));
        }
        if (writers.size() != count) {
            throw new BadInputException(file + ": has " + writers.size() + " rows, but there are " + count + " images");
        }
        return writers;
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("\t", -1)).map(String::strip).toList();
    }
}
