package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.config.Config;
import io.inksieve.config.DataConfig;
import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.data.format.Documents;
import io.inksieve.experiment.Provenance;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the data that a command line or a config names. */
record DataFinder(Environment environment, Progress progress) {
    /** The data at a path or, for a bare word that is no path, the data set of that name. */
    DataSource at(Path given) {
        Documents.announce(Files.exists(given) ? given : location(given), progress);
        return Files.exists(given)
                        || given.getParent() != null
                        || given.toString().contains(".")
                ? DataSources.at(given)
                : DataSources.named(given.toString(), environment, progress);
    }

    /** The data sets as one. A set given twice would put copies of one image on both sides of a split. */
    DataSource at(List<Path> given) {
        Set<Path> seen = new HashSet<>();
        for (Path path : given) {
            if (!seen.add(location(path))) {
                throw new BadInputException(path + ": this data set is given twice");
            }
        }
        List<DataSource> sources = given.stream().map(this::at).toList();
        return sources.size() == 1 ? sources.get(0) : new ConcatDataSource(sources);
    }

    /** The whole numbers at a path, or in the data set of that name. {@code cells} is 0 unless they are in known combs. */
    NumberSources numbers(Path given, int cells) {
        return NumberSources.at(Files.exists(given) ? given : location(given), cells);
    }

    DataSource named(List<String> sets) {
        DataSource source = DataSources.mixed(sets, environment, progress);
        sets.forEach(set -> Documents.announce(environment.data().resolve(set), progress));
        return source;
    }

    Optional<String> whyUnavailable(List<String> sets) {
        return sets.stream()
                .flatMap(set -> DataSources.whyUnavailable(set, environment, progress).stream())
                .findFirst();
    }

    /** The data with the classes that the model was trained on, kept and merged as its config says. */
    DataSource forModel(Path given, Model model) {
        DataSource source = at(given);
        DataConfig trained = Provenance.config(model).map(Config::data).orElse(null);
        if (trained == null) {
            // Classes that then do not fit are refused.
            return source;
        }
        if (!trained.classes().isEmpty()) {
            progress.notice("taking only the images of the model's "
                    + model.cascade().classes().size() + " classes");
        }
        return trained.viewOfOther(source);
    }

    private Path location(Path given) {
        try {
            return (Files.exists(given) ? given : environment.data().resolve(given)).toRealPath();
        } catch (IOException absent) {
            return given;
        }
    }
}
