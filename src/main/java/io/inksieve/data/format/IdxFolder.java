package io.inksieve.data.format;

import io.inksieve.system.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The IDX images files of a folder, found by their names alone. */
public record IdxFolder(Path folder, List<IdxName> images) {
    /** Looks in {@code folder}, then where torchvision puts its files: {@code raw} and {@code NAME/raw}. */
    public static IdxFolder find(Path folder) {
        List<IdxName> images = imagesIn(folder);
        if (!images.isEmpty()) {
            return new IdxFolder(folder, images);
        }
        List<Path> raw = DirectoryListing.folders(folder).stream()
                .map(inner -> DirectoryListing.name(inner).equals("raw") ? inner : inner.resolve("raw"))
                .filter(inner -> Files.isDirectory(inner) && !imagesIn(inner).isEmpty())
                .toList();
        if (raw.size() > 1) {
            throw several(
                    folder,
                    raw.stream()
                            .map(inner -> folder.relativize(inner).toString())
                            .toList());
        }
        return new IdxFolder(folder, raw.isEmpty() ? List.of() : imagesIn(raw.get(0)));
    }

    public boolean hasTraining() {
        return images.stream().anyMatch(name -> !name.isTest());
    }

    public IdxSource source() {
        List<String> sets = images.stream().map(IdxName::set).distinct().toList();
        if (sets.size() > 1) {
            throw several(
                    folder,
                    images.stream()
                            .map(name -> DirectoryListing.name(name.file()))
                            .toList());
        }
        return new IdxSource(parts(name -> !name.isTest()), parts(IdxName::isTest));
    }

    private List<IdxPart> parts(Predicate<IdxName> wanted) {
        return images.stream().filter(wanted).map(IdxPart::new).toList();
    }

    /** One file for each prefix: other spellings are taken for copies. */
    private static List<IdxName> imagesIn(Path folder) {
        Map<String, IdxName> byPrefix = new LinkedHashMap<>();
        IdxName.in(folder).stream().filter(IdxName::images).forEach(name -> byPrefix.putIfAbsent(name.prefix(), name));
        return List.copyOf(byPrefix.values());
    }

    private static BadInputException several(Path folder, List<String> choices) {
        return new BadInputException(folder + ": holds several data sets; give one of " + String.join(", ", choices));
    }
}
