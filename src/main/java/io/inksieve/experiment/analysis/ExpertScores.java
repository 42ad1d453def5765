package io.inksieve.experiment.analysis;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.image.Images;
import io.inksieve.math.Ranking;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The confidences of several experts in the same labelled images. */
final class ExpertScores {
    private final List<float[]> scores;
    private final int[] truth;
    private final int classes;

    /** Each expert's {@code scores} have a row for each image. Any column past {@code classes} is never guessed. */
    ExpertScores(List<float[]> scores, int[] truth, int classes) {
        this.scores = scores;
        this.truth = truth;
        this.classes = classes;
    }

    static ExpertScores of(Cascade cascade, List<Integer> members, Images images, int[] truth, Workers workers) {
        CascadePredictor predictor = new CascadePredictor(cascade);
        return new ExpertScores(
                members.stream()
                        .map(member -> predictor.scores(member, images, workers))
                        .toList(),
                truth,
                cascade.classes().size());
    }

    int images() {
        return truth.length;
    }

    List<Integer> everyone() {
        return IntStream.range(0, scores.size()).boxed().toList();
    }

    /** The images that the mean of these experts' confidences misreads. */
    BitSet misread(List<Integer> experts) {
        BitSet misread = new BitSet();
        float[] sum = new float[classes];
        for (int image = 0; image < truth.length; image++) {
            Arrays.fill(sum, 0);
            for (int expert : experts) {
                float[] rows = scores.get(expert);
                int row = image * (rows.length / truth.length);
                for (int c = 0; c < classes; c++) {
                    sum[c] += rows[row + c];
                }
            }
            misread.set(image, Ranking.best(sum, 0, classes) != truth[image]);
        }
        return misread;
    }

    int errors(List<Integer> experts) {
        return misread(experts).cardinality();
    }

    ErrorSets errorSets() {
        return new ErrorSets(
                everyone().stream().map(expert -> misread(List.of(expert))).toList());
    }
}
