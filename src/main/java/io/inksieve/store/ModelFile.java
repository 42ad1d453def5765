package io.inksieve.store;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.EnumNames;
import io.inksieve.codec.Envelope;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.Fingerprints;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads and writes {@code .inksieve} files, as {@code docs/reference/model-format.md} describes them. */
public final class ModelFile {
    public static final int VERSION = 2;

    static final String MAGIC = "INKSIEVE";

    private static final Envelope ENVELOPE = new Envelope(
            MAGIC,
            "model",
            VERSION,
            Map.of(
                    NumberModelFile.MAGIC,
                    "this model reads whole numbers, and one for single characters is needed here"));

    private ModelFile() {}

    public static void write(Path file, Model model) {
        ENVELOPE.write(file, out -> encode(out, model));
    }

    public static Model read(Path file) {
        return read(file, ExpertTypes.BUILT_IN);
    }

    public static Model read(Path file, ExpertTypes types) {
        return ENVELOPE.read(file, content -> decode(content, types));
    }

    /** The rest of {@code in}, which errors call {@code name}. */
    public static Model read(String name, InputStream in) throws IOException {
        return ENVELOPE.read(name, in, content -> decode(content, ExpertTypes.BUILT_IN));
    }

    private static void encode(Encoder out, Model model) {
        Cascade cascade = model.cascade();
        out.text(model.config());
        out.list(model.provenance(), property -> out.text(property.name()).text(property.value()));
        out.list(cascade.classes(), out::text).flag(cascade.outlierClass());
        out.text(EnumNames.of(cascade.normalisation()));
        out.list(cascade.features().blocks(), block -> out.text(block.key()));
        StandardiserCodec.write(out, cascade.standardiser());
        MemberCodec.write(out, cascade.members());
        out.list(cascade.stages(), stage -> StageCodec.write(out, stage));
        Stage fallback = cascade.fallback();
        out.flag(fallback != null);
        if (fallback != null) {
            StageCodec.write(out, fallback);
        }
        ThresholdPolicyCodec.write(out, cascade.thresholdPolicy());
        writeRecord(out, model.trainedOn());
        out.list(model.validation(), evidence -> ThresholdPolicyCodec.write(out, evidence));
    }

    private static Model decode(Decoder in, ExpertTypes types) {
        String config = in.text();
        List<Model.Property> provenance = in.list(() -> new Model.Property(in.text(), in.text()));
        Cascade cascade = new Cascade(
                in.list(in::text),
                in.flag(),
                EnumNames.parse(Normalisation.class, in.text()),
                new FeatureLayout(in.list(() -> block(in.text()))),
                StandardiserCodec.read(in),
                MemberCodec.read(in, types),
                in.list(() -> StageCodec.read(in)),
                in.flag() ? StageCodec.read(in) : null,
                ThresholdPolicyCodec.read(in));
        if (in.version() == 1) {
            return new Model(cascade, config, provenance);
        }
        return new Model(
                cascade, config, provenance, trainingRecord(in), in.list(() -> ThresholdPolicyCodec.evidence(in)));
    }

    static void writeRecord(Encoder out, TrainingRecord trainedOn) {
        out.bytes(trainedOn.images().bytes())
                .list(trainedOn.writers(), out::integer)
                .flag(trainedOn.complete());
    }

    static TrainingRecord trainingRecord(Decoder in) {
        return new TrainingRecord(new Fingerprints(in.bytes()), in.list(in::integer), in.flag());
    }

    private static FeatureBlock block(String key) {
        String[] parts = key.split("/", 2);
        Normalisation own = parts.length == 1 ? null : EnumNames.parse(Normalisation.class, parts[1]);
        return new FeatureBlock(new GlyphVariant(own, null), EnumNames.parse(FeatureSet.class, parts[0]));
    }
}
