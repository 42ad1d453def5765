package io.inksieve.manual;

import static java.util.Map.entry;

import io.inksieve.data.DataSet;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.file.Pictures;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.FieldPictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The working folder of someone who follows one page, with small stand-ins for the files that the page says they have. */
final class ManualFolder {
    private static final Pattern NAMED = Pattern.compile("# (\\S+\\.yaml)\n");

    /** By the name that pages give the file or folder. Each is made when a command first names it, or a path in it. */
    private static final Map<String, StandIn> STAND_INS = Map.ofEntries(
            entry("samples", path -> copy(Path.of("samples"), path)),
            entry("configs", path -> copy(Path.of("configs"), path)),
            entry("mnist", path -> idx(path, 400, 100)),
            entry("kannada", path -> idx(path, 200, 20)),
            entry("my-forms", path -> IdxFiles.write(path, "train", DrawnDigits.draw(100, 13))),
            entry("my-digits", path -> foldersOfDigits(path, 170)),
            entry("scans", path -> foldersOfDigits(path, 3)),
            entry("amounts", path -> fields(path, 40, 4)),
            entry("labels", path -> fields(path, 10, 3)),
            entry("new-amounts", path -> fields(path, 3, 4)),
            entry("postcodes", path -> fields(path, 3, 5)),
            entry("card.png", path -> Pictures.write(path, "png", FieldPictures.of("4111111111111111", 0))));

    private final Path root;

    private interface StandIn {
        void writeTo(Path path) throws IOException;
    }

    /** Saves each YAML block of the page that names its file in a first line of comment. */
    ManualFolder(Path root, Page page) throws IOException {
        this.root = Files.createDirectories(root);
        for (String block : page.yamlBlocks()) {
            Matcher name = NAMED.matcher(block);
            if (name.lookingAt()) {
                AtomicFile.write(root.resolve(name.group(1)), block);
            }
        }
    }

    /** Where a path of the page is. */
    Path resolve(String path) throws IOException {
        for (Map.Entry<String, StandIn> standIn : STAND_INS.entrySet()) {
            Path place = root.resolve(standIn.getKey());
            if (Path.of(path).startsWith(standIn.getKey()) && !Files.exists(place)) {
                standIn.getValue().writeTo(place);
            }
        }
        return root.resolve(path);
    }

    /** The output with its paths as the page has them. */
    String relativise(String output) {
        return output.replace(root + "/", "");
    }

    private static void idx(Path folder, int training, int test) {
        IdxFiles.write(folder, "train", DrawnDigits.draw(training, 11));
        IdxFiles.write(folder, "t10k", DrawnDigits.draw(test, 12));
    }

    private static void foldersOfDigits(Path folder, int count) {
        DataSet digits = DrawnDigits.draw(count, 14);
        for (int i = 0; i < count; i++) {
            Pictures.write(
                    folder.resolve(digits.labels()[i] + "/" + i + ".png"), "png", Pictures.scan(digits.images(), i));
        }
    }

    private static void fields(Path folder, int count, int digits) {
        Random random = new Random(count);
        StringBuilder table = new StringBuilder("file,text\n");
        for (int i = 0; i < count; i++) {
            String text = random.ints(digits, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
            Pictures.write(folder.resolve(i + ".png"), "png", FieldPictures.of(text, i));
            table.append(i).append(".png,").append(text).append('\n');
        }
        AtomicFile.write(folder.resolve("labels.csv"), table.toString());
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
