package io.inksieve.train.number;

import io.inksieve.config.NumberConfig;
import io.inksieve.data.ClassFilter;
import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.GroupedSplit;
import io.inksieve.data.strings.CharacterBank;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.math.RandomStream;
import io.inksieve.number.Symbols;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns the data sets of single characters that a config names into banks to compose from. */
public final class CharacterSets {
    /** Fields are turned down by the shapes of a few thousand letters as well as by more. */
    private static final int MOST_OUTLIERS = 6000;

    private final NumberConfig.Strings config;
    private final long seed;
    private final List<Named> sets = new ArrayList<>();
    private final List<DataSource> outliers = new ArrayList<>();

    /** One set, with its training part split into what is fitted and what is held out. */
    private record Named(
            DataSource source, double weight, boolean isPrint, double restyled, DataSet fit, DataSet validation) {}

    /** {@code given}, if there are any, stand in for the config's handwriting and print. */
    public CharacterSets(
            NumberConfig.Strings config, long seed, List<DataSource> given, Function<String, DataSource> named) {
        this.config = config;
        this.seed = seed;
        given.forEach(source -> add(source, 1, false, 0));
        if (given.isEmpty()) {
            config.characters()
                    .forEach((name, weight) -> add(
                            named.apply(name), weight, false, config.restyled().getOrDefault(name, 0.0)));
            config.print().forEach(name -> add(named.apply(name), 1, true, 0));
            config.outliers()
                    .forEach((name, classes) ->
                            outliers.add(new ClassFilter(named.apply(name), classes, List.of(), null, true)));
        }
    }

    private void add(DataSource source, double weight, boolean isPrint, double restyled) {
        DataSet data = source.training();
        for (String name : data.classes()) {
            if (name.codePointCount(0, name.length()) != 1 || Symbols.SEPARATORS.contains(name)) {
                throw new BadInputException(source.location()
                        + ": strings are composed from single characters other than separators, and this has the class '"
                        + name + "'; for labelled whole fields, use 'tune --number'");
            }
        }
        if (IntStream.range(0, data.size()).allMatch(data.images()::isBlank)) {
            throw new BadInputException(source.location() + ": all its images are blank");
        }
        GroupedSplit split = GroupedSplit.of(data, RandomStream.of(seed, "split"), config.validation());
        sets.add(new Named(source, weight, isPrint, restyled, data.select(split.fit()), data.select(split.heldOut(0))));
    }

    public List<String> classes() {
        return sets.stream()
                .flatMap(set -> set.fit().classes().stream())
                .distinct()
                .toList();
    }

    /** All that is fitted, for a record of it. */
    public List<DataSet> fitted() {
        return sets.stream().map(Named::fit).toList();
    }

    public CharacterBank toFit(Workers workers) {
        List<DataSet> letters = outliers.stream()
                .map(DataSource::training)
                .map(data -> data.select(
                        RandomStream.of(seed, "outliers").sample(Math.min(MOST_OUTLIERS, data.size()), data.size())))
                .toList();
        return bank(set -> Optional.of(withRestyled(set)), letters, workers).orElseThrow();
    }

    /** Of the characters that were held out, unless there were too few for any. */
    public Optional<CharacterBank> toValidate(Workers workers) {
        return bank(set -> Optional.of(set.validation()), List.of(), workers);
    }

    /** Of the sets' test parts, if any has one. */
    public Optional<CharacterBank> toTest(Workers workers) {
        return bank(set -> set.source().test(), List.of(), workers);
    }

    private Optional<CharacterBank> bank(
            Function<Named, Optional<DataSet>> part, List<DataSet> letters, Workers workers) {
        List<CharacterBank.Part> parts = sets.stream()
                .flatMap(set -> part
                        .apply(set)
                        .filter(data -> !IntStream.range(0, data.size()).allMatch(data.images()::isBlank))
                        .map(data -> new CharacterBank.Part(data, set.weight(), set.isPrint()))
                        .stream())
                .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(new CharacterBank(classes(), parts, letters, workers));
    }

    /** Only a 1, a 7 and a 9 change their shape; the composer brings its own pens. */
    private DataSet withRestyled(Named set) {
        DataSet data = set.fit();
        int[] changing = IntStream.range(0, data.size())
                .filter(i -> "179".contains(data.classes().get(data.labels()[i])))
                .toArray();
        int count = (int) (set.restyled() * changing.length);
        return count == 0
                ? data
                : ConcatDataSource.join(List.of(
                        data, SyntheticSamples.restyled(data, changing, count, RandomStream.of(seed, "restyled"))));
    }
}
