package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names of the values in a labels file: those of a mapping file, or else the numbers themselves.
 *
 * @param mapping the file that {@code names} came from
 */
record ClassNames(@Nullable Path mapping, Map<Integer, String> names) {
    private static final int LABEL_VALUES = 256;
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern ENTRY = Pattern.compile("([0-9]{1,3})\\h++(\\P{Cc}+)");
    /** EMNIST gives character codes, and for its Letters two of them: the capital and the small one. */
    private static final Pattern CODES = Pattern.compile("(3[3-9]|[4-9][0-9]|1[01][0-9]|12[0-6])( [0-9]+)?");

    /** Reads {@code SET-mapping.txt} or {@code mapping.txt}, from {@code folder} or from beside a folder such as {@code train}. */
    static ClassNames in(Path folder, IdxName images) {
        List<Path> files = new ArrayList<>(DirectoryListing.files(folder));
        if (Part.named(DirectoryListing.name(folder)).isPresent()) {
            files.addAll(DirectoryListing.files(DirectoryListing.parent(folder)));
        }
        return Stream.of(images.set() + "-mapping.txt", "mapping.txt")
                .flatMap(wanted -> files.stream()
                        .filter(file -> DirectoryListing.name(file).equalsIgnoreCase(wanted)))
                .findFirst()
                .map(file -> new ClassNames(file, read(file, PixelNormaliser.isEmnist(images.file()))))
                .orElseGet(() -> new ClassNames(null, Map.of()));
    }

    /** The classes are those that occur, in the order of their values. Values with one name become one class. */
    DataSet label(Images images, byte[] values, Path labelsFile) {
        boolean[] occurs = new boolean[LABEL_VALUES];
        for (byte value : values) {
            occurs[value & 0xFF] = true;
        }
        List<String> classes = new ArrayList<>();
        int[] index = new int[LABEL_VALUES];
        for (int value = 0; value < LABEL_VALUES; value++) {
            if (occurs[value]) {
                String name = mapping == null ? String.valueOf(value) : names.get(value);
                if (name == null) {
                    throw new BadInputException(
                            mapping + ": has no line for label " + value + " of " + DirectoryListing.name(labelsFile));
                } else if (!classes.contains(name)) {
                    classes.add(name);
                }
                index[value] = classes.indexOf(name);
            }
        }
        int[] labels = new int[values.length];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = index[values[i] & 0xFF];
        }
        return new DataSet(images, labels, classes);
    }

    private static Map<Integer, String> read(Path file, boolean emnist) {
        Map<Integer, String> names = new HashMap<>();
        List<String> lines = TextFile.read(file, MAX_BYTES).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceAll("\\h+", " ").strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String place = file + ":" + (i + 1) + ": ";
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                throw new BadInputException(place + "expected a label's number, a space and its name, as in '0 A'");
            } else if (TextFile.isGarbled(line)) {
                throw new BadInputException(place + "the name " + TextFile.GARBLED);
            }
            Matcher codes = CODES.matcher(entry.group(2));
            String name =
                    emnist && codes.matches() ? Character.toString(Integer.parseInt(codes.group(1))) : entry.group(2);
            if (names.put(Integer.parseInt(entry.group(1)), name) != null) {
                throw new BadInputException(place + "label " + entry.group(1) + " is named twice");
            }
        }
        return names;
    }
}
