package io.inksieve.number;

import io.inksieve.cascade.Model;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.image.scan.Strip;
import java.util.List;
import java.util.Set;

/**
 * What the file of a number model holds. The last four components are those of a {@link Model}.
 *
 * @param symbols the networks' classes, but for CTC's blank, which comes after them
 * @param networks the first reads every field, and the others only those that it leaves in doubt
 * @param calibration of {@link NumberAnswer#margin}
 */
public record NumberModel(
        List<String> symbols,
        List<CtcNetwork> networks,
        Calibration calibration,
        ThresholdPolicy.Fitted threshold,
        String config,
        List<Model.Property> provenance,
        TrainingRecord trainedOn,
        List<OperatingTarget.Evidence> validation) {
    public NumberModel {
        symbols = List.copyOf(symbols);
        networks = List.copyOf(networks);
        provenance = List.copyOf(provenance);
        validation = List.copyOf(validation);
        int classes = symbols.size() + 1;
        if (symbols.contains("") || Set.copyOf(symbols).size() < symbols.size()) {
            throw new IllegalArgumentException("a symbol is empty or repeated");
        } else if (networks.isEmpty()
                || networks.stream()
                        .anyMatch(network -> network.classes() != classes || network.height() != Strip.HEIGHT)) {
            throw new IllegalArgumentException("the networks do not fit the symbols or the strips");
        } else if (!validation.isEmpty() && validation.size() != ThresholdSweep.GRID.size()) {
            throw new IllegalArgumentException("the validation counts do not fit the thresholds");
        }
    }

    /** A model that takes its networks' probabilities as they are, and accepts what is more likely right than wrong. */
    public static NumberModel uncalibrated(
            List<String> symbols,
            List<CtcNetwork> networks,
            String config,
            List<Model.Property> provenance,
            TrainingRecord trainedOn) {
        ThresholdPolicy.Fitted even = ThresholdPolicy.Fitted.given(0);
        return new NumberModel(
                symbols, networks, new Calibration(1, 0), even, config, provenance, trainedOn, List.of());
    }

    /** The characters that it reads, without separators. */
    public List<String> digits() {
        return symbols.stream().filter(Symbols::isDigit).toList();
    }

    public NumberModel with(ThresholdPolicy.Fitted other) {
        return new NumberModel(symbols, networks, calibration, other, config, provenance, trainedOn, validation);
    }

    /** The validation counts belong to the calibration, so they change together. */
    public NumberModel with(Calibration other, List<OperatingTarget.Evidence> counts) {
        return new NumberModel(symbols, networks, other, threshold, config, provenance, trainedOn, counts);
    }

    public NumberModel with(TrainingRecord other) {
        return new NumberModel(symbols, networks, calibration, threshold, config, provenance, other, validation);
    }

    public NumberModel withProvenance(List<Model.Property> other) {
        return new NumberModel(symbols, networks, calibration, threshold, config, other, trainedOn, validation);
    }
}
