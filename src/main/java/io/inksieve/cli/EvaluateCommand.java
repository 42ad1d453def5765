package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.data.DataSet;
import io.inksieve.data.NumberFields;
import io.inksieve.experiment.RandomRows;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.Json;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.NumberEvaluation;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberModel;
import io.inksieve.report.NumberReport;
import io.inksieve.report.Report;
import io.inksieve.report.Summary;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Workers;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Count what a model reads rightly, rejects and gets wrong in labelled data.",
        footer = {"", "Example:", "  inksieve evaluate --model runs/cascade/model.inksieve mnist --json"})
final class EvaluateCommand extends BaseCommand {
    @Mixin
    private ModelOption modelOption = new ModelOption();

    @Mixin
    private NumberOptions numbers = new NumberOptions();

    @Parameters(paramLabel = "DATA", description = "A data set, by path or name. Its test part is read if it has one.")
    private Path data = Path.of("");

    @Option(names = "--json", description = "Print JSON in place of a table.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a report, as one page of HTML.")
    private @Nullable Path report;

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Override
    public Integer call() {
        if (report != null) {
            modelOption.guard().data(data).check(report);
        }
        try (Workers workers = new Workers(threads.count())) {
            Metrics metrics = numbers.areWanted(modelOption) ? ofNumbers(workers) : ofCharacters(workers);
            out().print(json ? Json.pretty(metrics) : Summary.of(metrics));
        }
        return 0;
    }

    private Metrics ofCharacters(Workers workers) {
        Model model = modelOption.load();
        DataSet images = finder().forModel(data, model).labelled();
        new RandomRows(images.metadata()).warnOfBias(data.toString(), progress());
        Evaluation evaluation = Evaluation.of(model.cascade(), images, data.toString(), workers);
        if (report != null) {
            AtomicFile.write(report, new Report(model, evaluation, workers).ofEvaluation(data.toString()));
        }
        return Metrics.of(evaluation);
    }

    private Metrics ofNumbers(Workers workers) {
        Constraints constraints = numbers.constraints();
        NumberModel model = numbers.load(modelOption, progress());
        NumberFields fields = finder().numbers(data, constraints.cells()).labelled();
        new RandomRows(fields.metadata()).warnOfBias(data.toString(), progress());
        NumberEvaluation evaluation = NumberEvaluation.of(model, fields, constraints, workers);
        if (report != null) {
            AtomicFile.write(report, NumberReport.of(model, evaluation, data.toString()));
        }
        return evaluation.metrics();
    }
}
