package io.inksieve.cli;

import io.inksieve.codec.EnumNames;
import io.inksieve.experiment.Provenance;
import io.inksieve.number.CheckDigit;
import io.inksieve.number.Constraints;
import io.inksieve.number.LabelPattern;
import io.inksieve.number.NumberModel;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --number} option, and those that say what is known of the numbers. */
final class NumberOptions {
    @Option(names = "--number", description = "Each image is a whole number. A number model needs no such flag.")
    private boolean number;

    @Option(
            names = "--pattern",
            paramLabel = "REGEX",
            description = "What a whole number must match, such as '\\d{5}'.")
    private @Nullable String pattern;

    @Option(
            names = "--check",
            paramLabel = "luhn|mod97|ean|verhoeff",
            description = "The check digits that a number must pass.")
    private @Nullable CheckDigit check;

    @Option(
            names = "--cells",
            paramLabel = "N",
            description = "Each image is a comb of N cells, with at most a digit in each.")
    private @Nullable Integer cells;

    /** Whether numbers are to be read. If not, the other options are refused. */
    boolean areWanted(ModelOption model) {
        boolean wanted = number || model.isForNumbers();
        if (!wanted && !given().isEmpty()) {
            throw new BadInputException("--pattern, --check and --cells go with --number");
        }
        return wanted;
    }

    boolean areGiven() {
        return number || !given().isEmpty();
    }

    Constraints constraints() {
        if (cells != null && (cells < 1 || cells > Constraints.MOST_CHARACTERS)) {
            throw new BadInputException("--cells must be from 1 to " + Constraints.MOST_CHARACTERS);
        }
        try {
            return new Constraints(
                    pattern == null ? null : new LabelPattern(pattern), check, cells == null ? 0 : cells);
        } catch (IllegalArgumentException fault) {
            throw new BadInputException(String.valueOf(fault.getMessage()), fault);
        }
    }

    /** The model, with a warning if its threshold counts on other constraints than these. */
    NumberModel load(ModelOption option, Progress progress) {
        NumberModel model = option.loadForNumbers();
        Provenance.constraints(model)
                .filter(earlier -> !earlier.equals(given()))
                .ifPresent(earlier -> progress.notice(option.name() + " was calibrated with " + earlier
                        + "; its threshold holds only with the same"));
        return model;
    }

    /** The constraints as options; empty if there are none. */
    String given() {
        return ((pattern == null ? "" : " --pattern " + pattern)
                        + (check == null ? "" : " --check " + EnumNames.of(check))
                        + (cells == null ? "" : " --cells " + cells))
                .strip();
    }
}
