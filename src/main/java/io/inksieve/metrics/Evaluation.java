package io.inksieve.metrics;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.data.DataSet;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cascade's predictions for labelled images.
 *
 * @param truth each image's class as an index into the cascade's classes
 */
public record Evaluation(Cascade cascade, DataSet data, int[] truth, List<Prediction> predictions) {
    /** Judges every image as {@code read} would; {@code name} is what to call the data if its classes are not the cascade's. */
    public static Evaluation of(Cascade cascade, DataSet data, String name, Workers workers) {
        return of(cascade, data, data.labelsAmong(cascade.classes(), name), workers);
    }

    /** Likewise. A class in {@code truth} beyond the cascade's is one that it can only get wrong. */
    public static Evaluation of(Cascade cascade, DataSet data, int[] truth, Workers workers) {
        List<Prediction> ofGlyphs = new CascadePredictor(cascade).read(data.images(), workers);
        return new Evaluation(
                cascade,
                data,
                truth,
                IntStream.range(0, data.size())
                        .mapToObj(i -> data.metadata().get(i).severalCharacters()
                                ? ofGlyphs.get(i).ofSeveralCharacters()
                                : ofGlyphs.get(i))
                        .toList());
    }

    public int size() {
        return truth.length;
    }

    /** Whether the best guess is right, accepted or not. */
    public boolean isRight(int image) {
        return predictions.get(image).label() == truth[image];
    }
}
