package io.inksieve.diagnostics;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.FeatureTable;
import io.inksieve.image.Normalisation;
import java.util.List;

/**
 * Gives two devices the same small jobs, and measures how far they differ. Between them the jobs launch every kernel that
 * a GPU uses with its kind of product; a check names the kernels of both kinds.
 */
public final class DeviceParityCheck {
    /** {@code deviation} is the largest difference, relative to the size of the value where that is over 1. */
    public record Check(String subject, String kernels, double deviation, double tolerance) {
        public boolean passed() {
            return deviation <= tolerance;
        }
    }

    private DeviceParityCheck() {}

    /** All checks, CNNs included. Under TF32 only those that depend on products, and allowing for its rounding. */
    public static List<Check> compareAll(Device reference, Device candidate) {
        DataSet data = DrawnDigits.draw(101, 1);
        ParityChecks checks = withoutCnns(reference, candidate, data, 32, 37);
        new CnnParity(checks, data).compare(reference, candidate);
        return candidate.usesTf32() ? checks.underTf32() : checks.all();
    }

    /** Uses each image twice, as it is and distorted. */
    public static List<Check> compare(Device reference, Device candidate, DataSet data, int batch, int hidden) {
        return withoutCnns(reference, candidate, data, batch, hidden).all();
    }

    private static ParityChecks withoutCnns(Device reference, Device candidate, DataSet data, int batch, int hidden) {
        ParityChecks checks = new ParityChecks();
        FeatureParity features = new FeatureParity(checks, data);
        MlpParity mlps = new MlpParity(checks, reference, candidate, data, batch, hidden);
        try (DeviceImages expected = reference.upload(data);
                DeviceImages actual = candidate.upload(data)) {
            for (Normalisation method : Normalisation.values()) {
                AugmentationPlan plan = features.plan(method);
                try (FeatureTable left = expected.extract(plan, FeatureParity.LAYOUT, rows -> {});
                        FeatureTable right = actual.extract(plan, FeatureParity.LAYOUT, rows -> {})) {
                    features.compareSets(method, left, right, plan.rows());
                    if (method == Normalisation.MOMENT) {
                        features.compareMoments(left, right, plan.rows());
                        mlps.compare(left, right, plan.rows());
                    }
                }
            }
            features.compareGlyphs(expected, actual);
        }
        mlps.compareRprop();
        new ScoringParity(checks, data.classes().size(), hidden).compare(reference, candidate);
        return checks;
    }
}
