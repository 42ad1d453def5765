package io.inksieve.experiment;

import io.inksieve.cascade.Model;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.NumberFields;
import io.inksieve.data.SampleMetadata;
import io.inksieve.number.NumberModel;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Resources;
import io.inksieve.system.Sha256;
import io.inksieve.train.TrainingResult;
import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a model came from. Data is known by its hash: a path, a time or a thread count would make two runs differ. */
public final class Provenance {
    private static final String TUNING = "tuning ";
    private static final String DATA_SETS = "data sets";
    private static final String TRAINING_HASH = "training data sha-256";
    private static final String CALIBRATION_HASH = "calibration data sha-256";
    private static final String CONSTRAINTS = "calibrated with";

    private Provenance() {}

    /** What was trained, with its config and its origin. {@code hash} is the data's, and {@code device} an identity or several. */
    public static Model model(TrainingResult trained, DataSet data, String hash, String device) {
        // The fit part also counts generated images, which follow the real ones, and repeated ones.
        int[] seen = IntStream.concat(
                        IntStream.of(trained.split().fit()),
                        IntStream.of(trained.split().validation()))
                .filter(image -> image < data.size())
                .sorted()
                .distinct()
                .toArray();
        return new Model(
                trained.cascade(),
                ConfigWriter.yaml(trained.config()),
                properties(trained, data, hash, device),
                recordOf(data.select(seen)),
                trained.validation());
    }

    /** A bare number names other people in the next data set: MNIST's writer 7 is not a user's. */
    private static TrainingRecord recordOf(DataSet seen) {
        return TrainingRecord.EMPTY.plus(
                seen.images(),
                writers(seen).filter(writer -> !writer.matches("\\d+")).toList());
    }

    /** The record of a model that has also been fitted or validated on {@code seen}. */
    public static TrainingRecord withSeen(TrainingRecord earlier, DataSet seen) {
        return earlier.plus(seen.images(), writers(seen).toList());
    }

    private static Stream<String> writers(DataSet data) {
        return data.metadata().stream()
                .map(SampleMetadata::writer)
                .filter(Objects::nonNull)
                .distinct();
    }

    private static List<Model.Property> properties(TrainingResult trained, DataSet data, String hash, String device) {
        return List.of(
                new Model.Property("trained by", "inksieve " + Resources.version()),
                new Model.Property("device", device),
                new Model.Property(DATA_SETS, Integer.toString(data.parts().size())),
                new Model.Property("seed", Long.toString(trained.config().seed())),
                new Model.Property(
                        "training data",
                        trained.split().fit().length + " images fitted and "
                                + trained.split().validation().length + " for validation, "
                                + data.images().width() + "x" + data.images().height()),
                new Model.Property(TRAINING_HASH, hash));
    }

    public static boolean wasTrainedOnAMixture(Model model) {
        return model.provenance().stream()
                .anyMatch(property ->
                        property.name().equals(DATA_SETS) && !property.value().equals("1"));
    }

    public static boolean wasTrainedOn(Model model, DataSet data) {
        return model.provenance().contains(new Model.Property(TRAINING_HASH, hash(data)));
    }

    /** The model, with a record of the data that last set its thresholds. */
    public static Model recalibrated(Model model, DataSet data) {
        List<Model.Property> properties = new ArrayList<>(withoutCalibration(model.provenance()));
        properties.add(new Model.Property(CALIBRATION_HASH, hash(data)));
        return new Model(model.cascade(), model.config(), properties, model.trainedOn(), model.validation());
    }

    /** Likewise. {@code constraints} are the options under which the fields were read, or empty. */
    public static NumberModel recalibrated(NumberModel model, NumberFields fields, String constraints) {
        List<Model.Property> properties = new ArrayList<>(withoutCalibration(model.provenance()));
        properties.add(new Model.Property(CALIBRATION_HASH, fields.hash()));
        if (!constraints.isEmpty()) {
            properties.add(new Model.Property(CONSTRAINTS, constraints));
        }
        return model.withProvenance(properties);
    }

    /** The options that the model's threshold counts on, if any. */
    public static Optional<String> constraints(NumberModel model) {
        return model.provenance().stream()
                .filter(property -> property.name().equals(CONSTRAINTS))
                .map(Model.Property::value)
                .findFirst();
    }

    static List<Model.Property> withoutCalibration(List<Model.Property> provenance) {
        return provenance.stream()
                .filter(property -> !property.name().equals(CALIBRATION_HASH)
                        && !property.name().equals(CONSTRAINTS))
                .toList();
    }

    /** The config that a model was trained from. A later release's need not parse for its model to work. */
    public static Optional<Config> config(Model model) {
        try {
            return Optional.of(ConfigReader.parse(Config.class, "the model's config", model.config(), List.of()));
        } catch (BadInputException newer) {
            return Optional.empty();
        }
    }

    /** With a line for one more tuning, and none for a calibration that it has undone. */
    static List<Model.Property> tuned(List<Model.Property> earlier, String how, String hash) {
        List<Model.Property> properties = new ArrayList<>(withoutCalibration(earlier));
        long tunings = properties.stream()
                .filter(property -> property.name().startsWith(TUNING))
                .count();
        properties.add(new Model.Property(TUNING + (tunings + 1), how + "; data sha-256 " + hash));
        return properties;
    }

    /** Of the pixels, then the labels as 32-bit integers. */
    public static String hash(DataSet data) {
        ByteBuffer labels = ByteBuffer.allocate(Integer.BYTES * data.size());
        labels.asIntBuffer().put(data.labels());
        return Sha256.hex(data.images().pixels(), labels.array());
    }
}
