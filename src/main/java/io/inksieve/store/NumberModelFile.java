package io.inksieve.store;

import io.inksieve.cascade.Model;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.Envelope;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.number.NumberModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;

/** Reads and writes the {@code .inksieve} files of number models, as {@code docs/reference/model-format.md} describes them. */
public final class NumberModelFile {
    public static final int VERSION = 1;

    static final String MAGIC = "INKSNUMB";

    private static final Envelope ENVELOPE = new Envelope(
            MAGIC,
            "model",
            VERSION,
            Map.of(ModelFile.MAGIC, "this model reads single characters, and one for whole numbers is needed here"));

    private NumberModelFile() {}

    /** Whether the file says that it is a number model. */
    public static boolean isOne(Path file) {
        return ENVELOPE.isKindOf(file);
    }

    public static void write(Path file, NumberModel model) {
        ENVELOPE.write(file, out -> encode(out, model));
    }

    public static NumberModel read(Path file) {
        return ENVELOPE.read(file, NumberModelFile::decode);
    }

    /** The rest of {@code in}, which errors call {@code name}. */
    public static NumberModel read(String name, InputStream in) throws IOException {
        return ENVELOPE.read(name, in, NumberModelFile::decode);
    }

    private static void encode(Encoder out, NumberModel model) {
        out.list(model.symbols(), out::text).list(model.networks(), network -> network.write(out));
        out.real(model.calibration().slope()).real(model.calibration().intercept());
        ThresholdPolicyCodec.write(out, model.threshold());
        out.text(model.config())
                .list(model.provenance(), property -> out.text(property.name()).text(property.value()));
        ModelFile.writeRecord(out, model.trainedOn());
        out.list(model.validation(), evidence -> ThresholdPolicyCodec.write(out, evidence));
    }

    private static NumberModel decode(Decoder in) {
        return new NumberModel(
                in.list(in::text),
                in.list(() -> CtcNetwork.read(in)),
                new Calibration(in.real(), in.real()),
                threshold(in),
                in.text(),
                in.list(() -> new Model.Property(in.text(), in.text())),
                ModelFile.trainingRecord(in),
                in.list(() -> ThresholdPolicyCodec.evidence(in)));
    }

    private static ThresholdPolicy.Fitted threshold(Decoder in) {
        if (ThresholdPolicyCodec.read(in) instanceof ThresholdPolicy.Fitted fitted) {
            return fitted;
        }
        throw new IllegalArgumentException("it has no threshold");
    }
}
