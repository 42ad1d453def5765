package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;

/** An IDX images file, with the labels and class names beside it. Nothing is looked for or opened until it is read. */
record IdxPart(IdxName name) {
    static IdxPart at(Path file) {
        IdxName name = IdxName.of(file).orElse(null);
        if (name == null) {
            // If the content is no IDX either, that is the better thing to say.
            IdxFile.ofImages(file);
            throw new BadInputException(file
                    + ": cannot tell its labels file; name the two NAME-images-idx3-ubyte and NAME-labels-idx1-ubyte");
        } else if (!name.images()) {
            throw new BadInputException(file + ": these are labels; give the images file or the folder");
        }
        return new IdxPart(name);
    }

    DataSet read() {
        IdxFile images = IdxFile.ofImages(name.file());
        IdxFile labels = IdxFile.ofLabels(labelsFile());
        if (images.count() != labels.count()) {
            throw new BadInputException(images.path() + ": has " + images.count() + " images, but "
                    + DirectoryListing.name(labels.path()) + " has " + labels.count() + " labels");
        }
        byte[] values = labels.values();
        ClassNames names = ClassNames.in(folder(), name);
        DataSet data = names.label(images.images(), values, labels.path());
        return WritersFile.in(folder(), name, data.size()).map(data::with).orElse(data);
    }

    private Path folder() {
        return DirectoryListing.parent(name.file());
    }

    private Path labelsFile() {
        return IdxName.in(folder()).stream()
                .filter(other -> !other.images() && other.prefix().equals(name.prefix()))
                .map(IdxName::file)
                .findFirst()
                .orElseThrow(() -> new BadInputException(name.file() + ": its labels are missing; expected "
                        + name.prefix() + "labels-idx1-ubyte beside it"));
    }
}
