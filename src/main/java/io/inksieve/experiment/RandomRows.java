package io.inksieve.experiment;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.config.TuneConfig;
import io.inksieve.data.DataSet;
import io.inksieve.data.NumberFields;
import io.inksieve.data.SampleMetadata;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which samples may measure a model or set its threshold. Reviewed fields are mostly those that a model rejected, so
 * only the rows with {@code random=true} stand for all fields. In data without that column every sample does.
 */
public record RandomRows(List<SampleMetadata> metadata) {
    /** Tells whoever evaluates on these samples if they are not a random sample. */
    public void warnOfBias(String name, Progress progress) {
        if (biased() > 0) {
            progress.notice(name + ": " + count(biased()) + " of its " + count(metadata.size())
                    + " rows were not drawn at random (random=false), so these figures do not hold for all fields");
        }
    }

    /** The random part of a test set that came with the data, if it has one. */
    static Optional<DataSet> ofImages(Optional<DataSet> test) {
        return test.map(data -> {
                    RandomRows rows = new RandomRows(data.metadata());
                    return rows.biased() == 0 ? data : data.select(rows.indices());
                })
                .filter(data -> data.size() > 0);
    }

    /** Likewise, for whole numbers. */
    static Optional<NumberFields> ofFields(Optional<NumberFields> test) {
        return test.map(fields -> fields.select(new RandomRows(fields.metadata()).indices()))
                .filter(fields -> fields.size() > 0);
    }

    int biased() {
        return (int) metadata.stream().filter(SampleMetadata::biased).count();
    }

    /** The end of a message that says that too few training samples were held out: {@code usual}, or the true cause. */
    String remedy(String usual) {
        return biased() == 0 ? usual : summary() + ", so review more fields that are drawn at random";
    }

    void announce(Progress progress) {
        if (biased() > 0) {
            progress.notice(summary());
        }
    }

    /** {@code hasTarget} is whether the user asked for a new threshold. */
    void announceTuning(int validation, boolean hasTarget, Progress progress) {
        if (biased() > 0 && !hasTarget && validation < TuneConfig.LEAST_TO_CALIBRATE) {
            progress.notice(summary() + "; that is too few to calibrate on, so the starting model's threshold is kept");
        } else {
            announce(progress);
        }
    }

    private String summary() {
        return "only rows with random=true can be held out, and the " + count(metadata.size()) + " training rows have "
                + count(metadata.size() - biased());
    }

    private int[] indices() {
        return IntStream.range(0, metadata.size())
                .filter(sample -> !metadata.get(sample).biased())
                .toArray();
    }
}
