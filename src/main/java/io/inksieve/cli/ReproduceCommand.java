package io.inksieve.cli;

import io.inksieve.config.Config;
import io.inksieve.config.Published;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.experiment.paper.Paper;
import io.inksieve.experiment.paper.Reproduction;
import io.inksieve.experiment.paper.ResultFolder;
import io.inksieve.report.markup.TextTable;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import io.inksieve.yaml.ConfigReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description = {
            "Run a paper's experiments, and set our figures beside the published ones.",
            "Run it again to resume. With no paper, list the papers.",
            "--data stands for the first experiment's data; those on other data are left out."
        },
        footer = {"", "Example:", "  inksieve reproduce zhang2006 --table 4.6"})
final class ReproduceCommand extends BaseCommand {
    @Parameters(paramLabel = "PAPER", arity = "0..1", description = "Such as zhang2006.")
    private @Nullable String name;

    @Mixin
    private DataOption data = new DataOption();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go; runs/<paper> by default.")
    private @Nullable Path out;

    @Option(names = "--table", paramLabel = "NUMBER", description = "Only this table, or such as 'figure 5.9'.")
    private @Nullable String table;

    @Option(names = "--full", description = "Train as long as the paper did. Results go to 'full' in the folder.")
    private boolean full;

    @Mixin
    private DeviceOption choice = new DeviceOption();

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change one key in each of the configs.")
    private List<String> overrides = new ArrayList<>();

    @Override
    public Integer call() {
        if (name == null) {
            TextTable papers = new TextTable(2);
            Paper.all().forEach((key, paper) -> papers.row(key, paper.title()));
            out().print(papers);
            return 0;
        }
        Paper paper = Paper.named(name);
        Map<String, Config> configs = configs(paper, name);
        Config first = configs.values().iterator().next();
        List<Reproduction.Job> jobs = jobs(configs, first.data().set());
        Path root = out != null ? out : Path.of("runs", name);
        ResultFolder folder = new ResultFolder(full ? root.resolve("full") : root);
        OverwriteGuard guard = new OverwriteGuard();
        jobs.stream().map(job -> job.config().data().set()).distinct().forEach(sets -> data.protect(guard, sets));
        guard.check(Reproduction.outputs(jobs, folder));
        try (Workers workers = new Workers(threads.count());
                Device device = choice.open(threads.count(), first.tf32(), progress())) {
            Reproduction reproduction = new Reproduction(device, workers, progress());
            List<ResultFolder.Result> results =
                    resumable(() -> "run the same command again to go on", () -> reproduction.run(jobs, folder));
            folder.publish(paper);
            out().print(ResultFolder.pages(paper, results).markdown());
        }
        progress().notice("wrote comparison.json, comparison.md and comparison.html in " + folder.path());
        return 0;
    }

    /** Only the main data set is required: a paper's others are not downloaded, and few users have them. */
    private List<Reproduction.Job> jobs(Map<String, Config> configs, List<String> main) {
        Map<List<String>, DataSource> sources = new HashMap<>();
        DataFinder finder = finder();
        sources.put(main, data.source(main, finder));
        List<String> options = Stream.concat(
                        full ? Stream.of("--full") : Stream.empty(),
                        overrides.stream().map(each -> "--set " + each))
                .toList();
        List<Reproduction.Job> jobs = new ArrayList<>();
        configs.forEach((each, config) -> {
            List<String> sets = config.data().set();
            Optional<String> obstacle = sets.equals(main)
                    ? Optional.empty()
                    : data.isGiven()
                            ? Optional.of(
                                    "it runs on " + String.join(" + ", sets) + ", for which --data does not stand")
                            : finder.whyUnavailable(sets);
            if (obstacle.isPresent()) {
                progress().notice(each + ": left out: " + obstacle.get());
            } else {
                jobs.add(new Reproduction.Job(
                        each,
                        data.adapted(config, progress()),
                        config.data().view(sources.computeIfAbsent(sets, finder::named)),
                        options,
                        table));
            }
        });
        return jobs;
    }

    private Map<String, Config> configs(Paper paper, String folder) {
        Map<String, Config> configs = new LinkedHashMap<>();
        Set<String> known = new LinkedHashSet<>();
        for (String each : paper.configs()) {
            String stock = "papers/" + folder + "/" + each;
            List<String> schedule = full ? paper.fullSchedule(each) : List.of();
            List<String> tables =
                    tables(ConfigReader.read(Config.class, stock, schedule)).toList();
            known.addAll(tables);
            if (table == null || tables.contains(table)) {
                List<String> all =
                        Stream.concat(schedule.stream(), overrides.stream()).toList();
                configs.put(each, ConfigReader.read(Config.class, stock, all));
            }
        }
        if (configs.isEmpty()) {
            throw new BadInputException(folder + " has no table '" + table + "'; it has " + String.join(", ", known));
        }
        return configs;
    }

    private static Stream<String> tables(Config config) {
        Published published = config.published();
        return Stream.concat(
                published.figures().stream().map(Published.Figure::table),
                published.charts().stream().map(Published.Chart::table));
    }
}
