package io.inksieve.cli;

import static io.inksieve.onnx.OnnxExport.IMAGE_SIDE;

import io.inksieve.image.Images;
import io.inksieve.onnx.InputArchive;
import io.inksieve.onnx.SuppliedFeatures;
import io.inksieve.report.markup.Formats;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "features",
        description = "Write the inputs of a model's ONNX graph: the images, and any features it does not compute.",
        footer = {"", "Example:", "  inksieve features --model runs/cascade/model.inksieve mnist --out mnist.npz"})
final class FeaturesCommand extends BaseCommand {
    @Mixin
    private ModelOption model = new ModelOption();

    @Parameters(paramLabel = "DATA", description = "A data set, by path or name. Its test part is taken if it has one.")
    private Path data = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "Where the NumPy .npz file goes.")
    private Path archive = Path.of("");

    @Override
    public Integer call() {
        model.guard().data(data).check(archive);
        SuppliedFeatures supplied = SuppliedFeatures.of(model.load().cascade());
        Images images = finder().at(data).labelled().images();
        if (images.width() != IMAGE_SIDE || images.height() != IMAGE_SIDE) {
            throw new BadInputException(data + ": its images are " + images.width() + "x" + images.height()
                    + ", and an exported graph takes " + IMAGE_SIDE + "x" + IMAGE_SIDE);
        }
        AtomicFile.write(archive, InputArchive.of(images, supplied));
        out().println("Wrote " + archive + ": " + Formats.count(images.count()) + " images"
                + (supplied.isEmpty() ? "; the graph needs nothing else." : ", with " + supplied.description() + "."));
        return 0;
    }
}
