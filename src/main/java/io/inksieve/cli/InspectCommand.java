package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.number.NumberModel;
import io.inksieve.report.ModelSummary;
import io.inksieve.store.NumberModelFile;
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

    @Option(names = "--number", description = "Without MODEL, show the built-in model for whole numbers.")
    private boolean number;

    @Override
    public Integer call() {
        if (number || (file != null && NumberModelFile.isOne(file))) {
            NumberModel model = ModelOption.loadForNumbers(file);
            print(ModelSummary.of(model), model.config());
        } else {
            Model model = ModelOption.load(file);
            print(ModelSummary.of(model), model.config());
        }
        return 0;
    }

    private void print(String summary, String config) {
        out().print(configOnly ? config : summary + "\n" + config);
    }
}
