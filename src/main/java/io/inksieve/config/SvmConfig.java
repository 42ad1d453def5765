package io.inksieve.config;

import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;

@Tag(
        name = "svm",
        doc =
                "RBF support vector machines with probabilities, one for each pair of classes, trained on the CPU by LIBSVM. Several values of `cost` or `gamma` are searched by cross-validation.")
public record SvmConfig(
        @Setting(
                doc = "The penalty C for a sample on the wrong side of the margin.",
                or = "8",
                min = 0.000_001,
                max = 1_000_000)
        List<Double> cost,

        @Setting(
                doc = "The kernel is `exp(-gamma * squared distance / features)`.",
                or = "1",
                min = 0.000_001,
                max = 1_000_000)
        List<Double> gamma,

        @Setting(
                doc = "Folds of cross-validation, for the search and for fitting each pair's probabilities.",
                or = "5",
                min = 2,
                max = 20)
        int folds,

        @Setting(doc = "Most samples in the search.", or = "3000", min = 2, max = 20_000)
        int searchSamples,

        @Setting(
                doc = "Most samples of each class to train on; undistorted ones come first.",
                or = "10000",
                min = 1,
                max = 20_000)
        int samples)
        implements ExpertConfig {
    public SvmConfig {
        if (cost.isEmpty() || gamma.isEmpty()) {
            throw new InvalidSettingException("give at least one value", cost.isEmpty() ? "cost" : "gamma");
        }
    }

    public boolean searches() {
        return cost.size() > 1 || gamma.size() > 1;
    }
}
