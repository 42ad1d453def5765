package io.inksieve.data.strings;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The labelled single characters that strings are composed from. Thread-safe. */
public final class CharacterBank {
    private final List<String> classes;
    private final List<Source> written = new ArrayList<>();
    private final List<Source> printed = new ArrayList<>();
    private final List<CharacterShape> outliers;

    /**
     * One data set.
     *
     * @param weight how often it is drawn from, against the others of its kind
     * @param isPrint whether it is print, which keeps its own strokes and has whole fields to itself
     */
    public record Part(DataSet data, double weight, boolean isPrint) {}

    /** By class of the bank, the shapes of one part. */
    private record Source(List<List<CharacterShape>> shapes, double weight) {}

    /** A character to write, with its index among the classes. */
    record Choice(int symbol, CharacterShape shape) {}

    /** {@code outliers} are images of characters, such as letters, that a field must not have. */
    public CharacterBank(List<String> classes, List<Part> parts, List<DataSet> outliers, Workers workers) {
        this.classes = List.copyOf(classes);
        for (Part part : parts) {
            int[] labels = part.data().labelsAmong(classes, "");
            List<List<CharacterShape>> byClass = classes.stream()
                    .<List<CharacterShape>>map(name -> new ArrayList<>())
                    .toList();
            shapes(part.data().images(), !part.isPrint(), workers)
                    .forEach(shape -> byClass.get(labels[shape.index()]).add(shape));
            (part.isPrint() ? printed : written).add(new Source(byClass, part.weight()));
        }
        this.outliers = outliers.stream()
                .flatMap(data -> shapes(data.images(), true, workers).stream())
                .toList();
    }

    private static List<CharacterShape> shapes(Images images, boolean traced, Workers workers) {
        int[] inked = IntStream.range(0, images.count())
                .filter(image -> !images.isBlank(image))
                .toArray();
        CharacterShape[] shapes = new CharacterShape[inked.length];
        workers.forEach(inked.length, i -> shapes[i] = CharacterShape.of(images, inked[i], traced));
        return List.of(shapes);
    }

    public List<String> classes() {
        return classes;
    }

    boolean hasPrint() {
        return !printed.isEmpty();
    }

    /** Of the class if some part has it, and otherwise of another. With {@code traced}, one that has a middle line, if that is soon found. */
    Choice pick(int symbol, boolean isPrint, boolean traced, Sampler sampler) {
        List<Source> sources = isPrint || written.isEmpty() ? printed : written;
        for (int attempt = 0; ; attempt++) {
            int wanted = attempt < 20 ? symbol : sampler.below(classes.size());
            List<CharacterShape> shapes = source(sources, sampler).shapes().get(wanted);
            if (!shapes.isEmpty()) {
                CharacterShape shape = sampler.among(shapes);
                if (!traced || shape.line().length > 0 || attempt >= 3) {
                    return new Choice(wanted, shape);
                }
            }
        }
    }

    Optional<CharacterShape> pickOutlier(Sampler sampler) {
        return outliers.isEmpty() ? Optional.empty() : Optional.of(sampler.among(outliers));
    }

    private static Source source(List<Source> sources, Sampler sampler) {
        double left =
                sampler.between(0, sources.stream().mapToDouble(Source::weight).sum());
        for (Source source : sources) {
            left -= source.weight();
            if (left < 0) {
                return source;
            }
        }
        return sources.get(0);
    }
}
