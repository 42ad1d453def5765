package io.inksieve.cli;

import io.inksieve.cascade.Cascade;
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
        description = "Write a model as one ONNX graph, from 28x28 grey images to label, confidence and accepted.",
        footer = {"", "Example:", "  inksieve export --model runs/best/model.inksieve --onnx best.onnx"})
final class ExportCommand extends BaseCommand {
    @Mixin
    private ModelOption model = new ModelOption();

    @Option(names = "--onnx", paramLabel = "FILE", required = true, description = "Where the graph goes.")
    private Path onnx = Path.of("");

    @Override
    public Integer call() {
        model.guard().check(onnx);
        Cascade cascade = model.load().cascade();
        AtomicFile.write(onnx, graph(cascade));
        out().println("Wrote " + onnx + ".");
        SuppliedFeatures supplied = SuppliedFeatures.of(cascade);
        if (!supplied.isEmpty()) {
            progress()
                    .notice("the graph does not compute " + supplied.description() + ", so it takes a second input, '"
                            + OnnxExport.FEATURES + "', which 'inksieve features' writes");
        }
        return 0;
    }

    private byte[] graph(Cascade cascade) {
        try {
            return OnnxExport.of(cascade, ModelSummary.thresholds(cascade.thresholdPolicy()));
        } catch (BadInputException inexpressible) {
            throw new BadInputException(model.name() + ": " + inexpressible.getMessage(), inexpressible);
        }
    }
}
