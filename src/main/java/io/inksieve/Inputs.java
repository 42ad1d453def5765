package io.inksieve;

import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How the recognisers open files. */
final class Inputs {
    private Inputs() {}

    interface Work<T> {
        T run() throws IOException;
    }

    static BufferedImage onlyPage(Path image) {
        try (ImageFile file = ImageFile.open(image)) {
            if (file.pages() > 1) {
                throw new BadInputException(image + ": has " + file.pages() + " pages; use readPages");
            }
            return file.page(0);
        }
    }

    /** Holds one page at a time. */
    static <T> List<T> pages(Path image, Function<BufferedImage, T> each) {
        try (ImageFile file = ImageFile.open(image)) {
            return IntStream.range(0, file.pages())
                    .mapToObj(page -> each.apply(file.page(page)))
                    .toList();
        }
    }

    /** Keeps our own exception inside, and lets a caller tell a missing or forbidden file by its usual type. */
    static <T> T checked(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (BadInputException fault) {
            throw fault.getCause() instanceof FileSystemException refused
                    ? refused
                    : new IOException(fault.getMessage(), fault.getCause());
        }
    }
}
