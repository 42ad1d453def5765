package io.inksieve.onnx;

import static org.assertj.core.api.Assertions.assertThat;

import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import ai.onnxruntime.OrtException;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Model;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.store.ModelFile;
import io.inksieve.testing.Cascades;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code export} and {@code features}, and trained models. */
class ExportTest {
    @TempDir
    private Path folder;

    @Test
    void aGraphThatComputesAllItsFeaturesTakesOnlyImages() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train("views.best.of=[grey-gradient]").succeeded();
        assertThat(export(fixture.modelFile()).succeeded().err()).isEmpty();
        ModelProto model = ModelProto.parseFrom(Files.readAllBytes(onnx()));
        assertThat(model.getDomain()).isEqualTo("io.inksieve");
        assertThat(model.getGraph().getInputList())
                .extracting(ValueInfoProto::getName)
                .containsExactly("images");
        assertThat(model.getGraph().getOutputList())
                .extracting(ValueInfoProto::getName)
                .containsExactly("label", "confidence", "accepted");
        assertThat(model.getGraph().getNodeList())
                .extracting(NodeProto::getDomain)
                .containsOnly("");
        assertThat(Agreement.of(fixture.cascade(), DrawnDigits.draw(300, 9).images(), 100)
                        .predictions())
                .isEqualTo(300);
    }

    @Test
    void theExportSaysWhatItTakesAndItsTargetInTheSameBytesEveryTime() throws IOException, OrtException {
        Path model = saved(Cascades.varied());
        assertThat(export(model).succeeded().err()).contains("geometry (20)", "inksieve features");
        byte[] first = Files.readAllBytes(onnx());
        try (Session session = new Session(first, 1)) {
            assertThat(session.metadata()).containsEntry("classes", "[\"a\",\"ü\",\"=b c\"]");
            assertThat(session.metadata().get("promise")).startsWith("fitted to reject 2.5%");
            assertThat(session.metadata().get("images")).contains("0 is paper");
            assertThat(session.metadata().get("features")).startsWith("geometry (20)");
        }
        export(model).succeeded();
        assertThat(onnx()).hasBinaryContent(first);
    }

    @Test
    void theGraphRunsOnWhatFeaturesWrites() throws IOException {
        DataSet digits = DrawnDigits.draw(30, 4);
        IdxFiles.write(folder.resolve("digits"), "train", digits);
        Path model = saved(Cascades.varied());
        Path archive = folder.resolve("inputs.npz");
        export(model).succeeded();
        Run.of("features", "--model", model, folder.resolve("digits"), "--out", archive)
                .succeeded();
        try (ZipFile zip = new ZipFile(archive.toFile());
                Session session = new Session(Files.readAllBytes(onnx()), 1)) {
            ByteBuffer images = array(zip, "images", "{'descr': '|u1', 'fortran_order': False, 'shape': (30, 28, 28)}");
            ByteBuffer rows = array(zip, "features", "{'descr': '<f4', 'fortran_order': False, 'shape': (30, 20)}");
            long[] expected = new CascadePredictor(Cascades.varied())
                    .read(digits.images()).stream()
                            .mapToLong(each -> each.label())
                            .toArray();
            assertThat(session.run(30, Map.of("images", images, "features", rows.asFloatBuffer()))
                            .get("label"))
                    .isEqualTo(expected);
        }
    }

    /** It has SVMs, a SOM, HMMs, and inner views of a CNN and of the HMMs. Single images leave stages with no rows. */
    @Test
    void aModelOfEveryKindOfExpertAgreesAsAWholeAndStageByStage() throws IOException {
        Path mixed = Path.of("src/test/resources/model-1/mixed.inksieve");
        assertThat(export(mixed).succeeded().err()).contains("hmm-forward (40)");
        assertThat(ModelProto.parseFrom(Files.readAllBytes(onnx())).getOpsetImportList())
                .extracting(OperatorSetIdProto::getDomain)
                .containsExactly("");
        Cascade cascade = ModelFile.read(mixed).cascade();
        Images images = DrawnDigits.draw(100, 9).images();
        Arrays.fill(images.pixels(), 0, images.area(), (byte) 0);
        assertThat(Agreement.of(cascade, images, 1).predictions()).isEqualTo(100);
        Agreement.stagesAlone(cascade)
                .forEach((name, alone) -> assertThat(
                                Agreement.of(alone, images, 100).predictions())
                        .as(name)
                        .isEqualTo(100));
    }

    @Test
    void featuresRefusesImagesThatTheGraphCannotTake() {
        Path data = folder.resolve("small");
        IdxFiles.write(
                data, "train", new DataSet(new Images(16, 16, new byte[512]), new int[] {0, 1}, List.of("0", "1")));
        Path archive = folder.resolve("inputs.npz");
        assertThat(Run.of("features", "--model", saved(Cascades.varied()), data, "--out", archive)
                        .complaint(2))
                .contains("16x16", "28x28");
        assertThat(archive).doesNotExist();
    }

    @Test
    void aModelTrainedOnMnistAgreesOnAllButFiveInTenThousand() {
        DataSet mnist = DataSources.at(Prerequisites.data("mnist")).labelled();
        TrainingFixture fixture = new TrainingFixture(
                folder, mnist.select(IntStream.range(0, 1000).toArray()));
        fixture.train("views.best.of=[grey-gradient, geometry]").succeeded();
        Images others = mnist.images().select(IntStream.range(1000, 5000).toArray());
        assertThat(Agreement.of(fixture.cascade(), others, 100).predictions()).isGreaterThanOrEqualTo(3998);
    }

    private Path saved(Cascade cascade) {
        Path file = folder.resolve("model.inksieve");
        ModelFile.write(file, new Model(cascade, "", List.of()));
        return file;
    }

    private Path onnx() {
        return folder.resolve("model.onnx");
    }

    private Run export(Path model) {
        return Run.of("export", "--model", model, "--onnx", onnx());
    }

    /** Checks an array's header, and returns its values. */
    private static ByteBuffer array(ZipFile zip, String name, String header) throws IOException {
        byte[] bytes = zip.getInputStream(zip.getEntry(name + ".npy")).readAllBytes();
        assertThat(new String(bytes, 0, 128, StandardCharsets.ISO_8859_1))
                .isEqualTo("\u0093NUMPY\1\0\166\0%-117s\n".formatted(header));
        return ByteBuffer.wrap(bytes, 128, bytes.length - 128).slice().order(ByteOrder.LITTLE_ENDIAN);
    }
}
