package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.report.ModelSummary;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Show a model's classes, stages, promise, origin and config.")
final class InspectCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "A model file; by default the built-in model.")
    private @Nullable Path file;

    @Option(names = "--config", description = "Print only the resolved config, which trains the same model again.")
    private boolean configOnly;

    @Override
    public Integer call() {
        Model model = ModelOption.load(file);
        out().print(configOnly ? model.config() : ModelSummary.of(model) + "\n" + model.config());
        return 0;
    }
}
