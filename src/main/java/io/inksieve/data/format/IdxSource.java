package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.system.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The parts of one IDX data set. Each list should hold one at most, which is checked when that part is asked for. */
record IdxSource(List<IdxPart> trainingParts, List<IdxPart> testParts) implements DataSource {
    static IdxSource of(IdxPart whole) {
        return new IdxSource(List.of(whole), List.of());
    }

    /** Not the folder's name: a copy of the data elsewhere must train the very same model file. */
    @Override
    public String name() {
        return (trainingParts.isEmpty() ? testParts : trainingParts)
                        .get(0)
                        .name()
                        .prefix() + "images-idx3-ubyte";
    }

    @Override
    public DataSet training() {
        return read(trainingParts)
                .orElseThrow(() -> new BadInputException(testParts.get(0).name().file()
                        + ": these are test images, and there is no train-images-idx3-ubyte beside them"));
    }

    @Override
    public Optional<DataSet> test() {
        return read(testParts);
    }

    private static Optional<DataSet> read(List<IdxPart> parts) {
        if (parts.size() > 1) {
            throw new BadInputException(parts.stream()
                    .map(part -> DirectoryListing.name(part.name().file()))
                    .collect(Collectors.joining(
                            ", ",
                            parts.get(0).name().file().getParent() + ": cannot choose among ",
                            "; give one file")));
        }
        return parts.stream().findFirst().map(IdxPart::read);
    }
}
