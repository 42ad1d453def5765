package io.inksieve.train.som;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.config.SomConfig;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.som.Som;
import io.inksieve.math.RandomStream;
import io.inksieve.testing.Blobs;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdaptiveSomTest {
    private static AdaptiveSom.Result train(FeatureMatrix samples, int side, int rounds) {
        return new AdaptiveSom(new SomConfig(side, rounds, 5, 0.3f, 1, 1000), samples)
                .train(new RandomStream(1), done -> {});
    }

    /** Points from 0 to 8 on a line, of class 0 below {@code border}, where there is a small gap. */
    private static FeatureMatrix line(float border) {
        float[] values = new float[400];
        for (int i = 0; i < values.length; i++) {
            values[i] = i / 50f + (i / 50f < border ? 0 : 0.2f);
        }
        return new FeatureMatrix(
                values,
                1,
                IntStream.range(0, 400).map(i -> values[i] < border ? 0 : 1).toArray(),
                2);
    }

    @Test
    void onlyNodesOnABorderSplitAndTheMapStopsOnceAllArePure() {
        AdaptiveSom.Result result = train(line(2.7f), 2, 12);
        assertThat(result.losses()).hasSizeBetween(2, 11).endsWith(0);
        Som map = result.map();
        float[] points = map.weights().points();
        float least =
                map.nodes().stream().map(Som.Node::side).min(Float::compare).orElseThrow();
        assertThat(least).isLessThan(0.5f);
        assertThat(map.nodes()).anyMatch(node -> node.side() == 0.5f);
        assertThat(IntStream.range(0, points.length)
                        .filter(i -> map.nodes().get(i).side() == least)
                        .mapToDouble(i -> Math.abs(points[i] - 2.7))
                        .min()
                        .orElseThrow())
                .isLessThan(0.5);
        assertThat(Blobs.errors(map, line(2.7f))).isZero();
    }

    @Test
    void nodesThatWinNothingAreDeleted() {
        FeatureMatrix three = new FeatureMatrix(new float[] {0, 0, 5, 5, 9, 9}, 1, new int[] {0, 0, 1, 1, 2, 2}, 4);
        Som map = train(three, 4, 3).map();
        assertThat(map.nodes()).extracting(Som.Node::label).containsExactlyInAnyOrder(0, 1, 2);
        assertThat(map.score(new float[] {5}, 1)).containsExactly(new float[] {0, 1, 0, 0}, within(1e-4f));
    }

    @Test
    void neighboursOnTheMapAreNeighboursInTheData() {
        Som map = train(Blobs.of(600, 2, 0, 1), 6, 1).map();
        float[] distances =
                map.weights().distances(map.weights().points(), 0, map.nodes().size());
        DoubleSummaryStatistics near = new DoubleSummaryStatistics();
        DoubleSummaryStatistics far = new DoubleSummaryStatistics();
        for (int a = 0; a < map.nodes().size(); a++) {
            for (int b = 0; b < a; b++) {
                double apart = Math.hypot(
                        map.nodes().get(a).left() - map.nodes().get(b).left(),
                        map.nodes().get(a).top() - map.nodes().get(b).top());
                (apart < 0.2 ? near : far).accept(distances[a * map.weights().pitch() + b]);
            }
        }
        assertThat(near.getAverage()).isLessThan(far.getAverage() / 2);
    }
}
