package io.inksieve.cli;

import io.inksieve.cascade.Cascade;
import io.inksieve.number.NumberModel;
import io.inksieve.onnx.NumberExport;
import io.inksieve.onnx.OnnxExport;
import io.inksieve.onnx.SuppliedFeatures;
import io.inksieve.report.ModelSummary;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = {
            "Write a model as one ONNX graph, from 28x28 grey images to label, confidence and accepted.",
            "That of a number model goes from strips to log probabilities."
        },
        footer = {"", "Example:", "  inksieve export --model runs/best/model.inksieve --onnx best.onnx"})
final class ExportCommand extends BaseCommand {
    @Mixin
    private ModelOption model = new ModelOption();

    @Option(
            names = "--number",
            description = "Export the built-in model for whole numbers. A number model needs no such flag.")
    private boolean number;

    @Option(names = "--onnx", paramLabel = "FILE", required = true, description = "Where the graph goes.")
    private Path onnx = Path.of("");

    @Override
    public Integer call() {
        model.guard().check(onnx);
        if (number || model.isForNumbers()) {
            NumberModel numbers = model.loadForNumbers();
            write(NumberExport.of(numbers, ModelSummary.thresholds(numbers.threshold(), "fields")));
            return 0;
        }
        Cascade cascade = model.load().cascade();
        write(graph(cascade));
        SuppliedFeatures supplied = SuppliedFeatures.of(cascade);
        if (!supplied.isEmpty()) {
            progress()
                    .notice("the graph does not compute " + supplied.description() + ", so it takes a second input, '"
                            + OnnxExport.FEATURES + "', which 'inksieve features' writes");
        }
        return 0;
    }

    private void write(byte[] graph) {
        AtomicFile.write(onnx, graph);
        out().println("Wrote " + onnx + ".");
    }

    private byte[] graph(Cascade cascade) {
        try {
            return OnnxExport.of(cascade, ModelSummary.thresholds(cascade.thresholdPolicy()));
        } catch (BadInputException inexpressible) {
            throw new BadInputException(model.name() + ": " + inexpressible.getMessage(), inexpressible);
        }
    }
}
