package io.inksieve.train.tune;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Generated images that stand in for the data that a model first learnt from, which the user need not have. Learning them
 * again beside the user's images keeps the model from forgetting other writers, and what is no character.
 */
final class Rehearsal {
    private static final double OUTLIER_SHARE = 0.3;

    /** Of the user's images that generated ones are compared with. */
    private static final int MOST_COMPARED = 1000;

    /** A generated image is like a class if it is nearer to it than this share of the class's images are to each other. */
    private static final double LIKENESS_QUANTILE = 0.9;

    private Rehearsal() {}

    /**
     * Up to {@code count} images. Those are left out that the model does not read as they were meant, and those that look
     * like a class of the user's which it has still to learn: a drawn cross must not stay an outlier if "x" is being added.
     */
    static DataSet of(Cascade start, DataSet unfamiliar, int count, long seed, Workers workers) {
        int outliers = start.outlierClass() ? (int) (OUTLIER_SHARE * count) : 0;
        int restyled = (count - outliers) / 2;
        DataSet drawn = DrawnDigits.draw(
                count - outliers - restyled, RandomStream.of(seed, "rehearsal").key());
        int[] all = IntStream.range(0, drawn.size()).toArray();
        DataSet generated = ConcatDataSource.join(List.of(
                drawn,
                SyntheticSamples.restyled(drawn, all, restyled, RandomStream.of(seed, "restyled")),
                SyntheticSamples.outliers(drawn, all, outliers, RandomStream.of(seed, "outliers"))));
        boolean[] known = isRead(start, generated, workers);
        boolean[] conflicting = resembleAnotherClass(generated, unfamiliar, workers);
        return generated.select(IntStream.range(0, generated.size())
                .filter(i -> known[i] && !conflicting[i])
                .toArray());
    }

    private static boolean[] isRead(Cascade start, DataSet data, Workers workers) {
        List<Prediction> predictions = new CascadePredictor(start).read(data.images(), workers);
        boolean[] right = new boolean[data.size()];
        for (int i = 0; i < right.length; i++) {
            Prediction prediction = predictions.get(i);
            String label = data.classes().get(data.labels()[i]);
            right[i] = label.equals(SyntheticSamples.OUTLIER)
                    ? !prediction.accepted()
                    : prediction.label() != Prediction.NONE
                            && start.classes().get(prediction.label()).equals(label);
        }
        return right;
    }

    /** A sample of the user's images, of the classes that the model misreads more often than not. */
    static DataSet unfamiliar(Cascade start, DataSet own, long seed, Workers workers) {
        DataSet sample =
                own.select(RandomStream.of(seed, "compared").sample(Math.min(MOST_COMPARED, own.size()), own.size()));
        boolean[] right = isRead(start, sample, workers);
        int[] balance = new int[own.classes().size()];
        for (int i = 0; i < right.length; i++) {
            balance[sample.labels()[i]] += right[i] ? 1 : -1;
        }
        return sample.select(IntStream.range(0, right.length)
                .filter(i -> balance[sample.labels()[i]] < 0)
                .toArray());
    }

    private static boolean[] resembleAnotherClass(DataSet generated, DataSet own, Workers workers) {
        boolean[] resembles = new boolean[generated.size()];
        if (own.size() < 2) {
            return resembles;
        }
        float[][] theirs = gradients(own.images(), workers);
        float[][] ours = gradients(generated.images(), workers);
        for (int label : IntStream.of(own.labels()).distinct().toArray()) {
            List<float[]> members = IntStream.range(0, own.size())
                    .filter(i -> own.labels()[i] == label)
                    .mapToObj(i -> theirs[i])
                    .toList();
            if (members.size() < 2) {
                continue;
            }
            double[] spacing = members.stream()
                    .mapToDouble(member -> nearest(member, members))
                    .sorted()
                    .toArray();
            double reach = spacing[(int) (LIKENESS_QUANTILE * (spacing.length - 1))];
            int same = generated.classes().indexOf(own.classes().get(label));
            workers.forEach(
                    ours.length,
                    i -> resembles[i] |= generated.labels()[i] != same && nearest(ours[i], members) <= reach);
        }
        return resembles;
    }

    /** The least squared distance to any of {@code others} but the point itself. */
    private static double nearest(float[] point, List<float[]> others) {
        double least = Double.POSITIVE_INFINITY;
        for (float[] other : others) {
            float sum = 0;
            for (int i = 0; i < point.length && sum < least; i++) {
                sum += (point[i] - other[i]) * (point[i] - other[i]);
            }
            least = other == point ? least : Math.min(least, sum);
        }
        return least;
    }

    /** Features in which like shapes are near, whatever the model. */
    private static float[][] gradients(Images images, Workers workers) {
        float[][] rows = new float[images.count()][FeatureSet.GREY_GRADIENT.width()];
        workers.forEach(rows.length, FeatureExtractor::new, (extractor, i) -> {
            Glyph glyph = new Glyph();
            new GlyphNormaliser(Normalisation.MOMENT).make(images, i, glyph);
            extractor.extract(FeatureSet.GREY_GRADIENT, glyph, rows[i], 0);
            for (int column = 0; column < rows[i].length; column++) {
                rows[i][column] = Standardiser.root(rows[i][column]);
            }
        });
        return rows;
    }
}
