package io.inksieve.data.format;

import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The image and PDF files in a folder and below it, in the same order on every system. */
public final class ImageTree {
    private static final Pattern IMAGE_NAME =
            Pattern.compile("(?is).*\\.(png|jpe?g|jfif|tiff?|bmp|gif|webp|p[bgpna]m|hei[cf]|avif|pdf)");

    private final Consumer<Path> images;
    private final Consumer<Path> documents;
    private final BiConsumer<Path, BadInputException> faults;
    private final Set<Path> above = new HashSet<>();

    private ImageTree(Consumer<Path> images, Consumer<Path> documents, BiConsumer<Path, BadInputException> faults) {
        this.images = images;
        this.documents = documents;
        this.faults = faults;
    }

    /** Gives each image to {@code images}, and each folder that cannot be listed to {@code faults}. */
    public static void walk(Path folder, Consumer<Path> images, BiConsumer<Path, BadInputException> faults) {
        walk(folder, images, document -> {}, faults);
    }

    /** Likewise, and gives what is no image but looks like a document to {@code documents}. */
    public static void walk(
            Path folder, Consumer<Path> images, Consumer<Path> documents, BiConsumer<Path, BadInputException> faults) {
        new ImageTree(images, documents, faults).visit(folder);
    }

    static List<Path> list(Path folder) {
        List<Path> images = new ArrayList<>();
        walk(folder, images::add, (inner, fault) -> {
            throw fault;
        });
        return images;
    }

    static boolean isNamedAsImage(String name) {
        return IMAGE_NAME.matcher(name).matches();
    }

    /** A file that is named as an image, or cannot be opened, counts as one: reading it will say what is wrong. */
    static boolean isImage(Path file) {
        try {
            return IMAGE_NAME.matcher(DirectoryListing.name(file)).matches()
                    || (Files.isRegularFile(file) && ImageFile.isImage(file));
        } catch (BadInputException unreadable) {
            return true;
        }
    }

    private void visit(Path folder) {
        Path real;
        List<Path> files;
        List<Path> folders;
        try {
            real = real(folder);
            files = DirectoryListing.files(folder);
            folders = DirectoryListing.folders(folder);
        } catch (BadInputException fault) {
            faults.accept(folder, fault);
            return;
        }
        // A link back to a folder above would never end.
        if (above.add(real)) {
            for (Path file : files) {
                if (isImage(file)) {
                    images.accept(file);
                } else if (Documents.isDocument(file)) {
                    documents.accept(file);
                }
            }
            folders.forEach(this::visit);
            above.remove(real);
        }
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException fault) {
            throw IoErrors.unreadable(folder, fault);
        }
    }
}
