package io.inksieve.experiment.paper;

import io.inksieve.cascade.Prediction;
import io.inksieve.config.Measure;
import io.inksieve.image.Images;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.MisreadSheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The test images that one stage alone reads wrongly when it rejects nothing. */
record Misreadings(StageEvaluation test) {
    private static final int MOST_TILES = 200;

    /** Empty if there is no such stage, or the test set is too small to hold the images. */
    Optional<Measurement> among(Measure.Misread measure) {
        // The images were picked for being hard, so they are no sample to test a difference on.
        return alone(measure.stage())
                .filter(seen -> measure.images().stream().allMatch(image -> image < seen.size()))
                .map(seen -> IntStream.of(wrong(seen))
                        .filter(measure.images()::contains)
                        .count())
                .map(count -> new Measurement(count.doubleValue(), "images", 0));
    }

    /** The share that it reads rightly; empty if there is no such stage. */
    Optional<Double> accuracy(String stage) {
        return alone(stage).map(seen -> 1 - (double) wrong(seen).length / seen.size());
    }

    Optional<MisreadSheet> sheet(String table, String stage) {
        return alone(stage).map(seen -> {
            int[] wrong = wrong(seen);
            Images images = seen.data().images();
            List<MisreadSheet.Tile> tiles = IntStream.of(wrong)
                    .limit(MOST_TILES)
                    .mapToObj(image -> tile(seen, image))
                    .toList();
            return new MisreadSheet(table, stage, wrong.length, images.width(), images.height(), tiles);
        });
    }

    private static MisreadSheet.Tile tile(Evaluation seen, int image) {
        List<String> names = seen.cascade().classes();
        int guess = seen.predictions().get(image).label();
        return new MisreadSheet.Tile(
                image,
                names.get(seen.truth()[image]),
                guess == Prediction.NONE ? "blank" : names.get(guess),
                seen.data().images().select(new int[] {image}).pixels());
    }

    private Optional<Evaluation> alone(String stage) {
        int index = test.indexOf(stage);
        return index < 0 ? Optional.empty() : Optional.of(test.gaps(index));
    }

    private static int[] wrong(Evaluation seen) {
        return IntStream.range(0, seen.size()).filter(i -> !seen.isRight(i)).toArray();
    }
}
