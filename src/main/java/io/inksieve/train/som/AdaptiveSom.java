package io.inksieve.train.som;

import io.inksieve.config.SomConfig;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.Prototypes;
import io.inksieve.expert.som.Som;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Grows a structure-adaptive map (Cho, section V): train, see which classes each node wins, split and delete, and again. */
public final class AdaptiveSom {

    /** A child lies a quarter of its parent's side from the parent's centre, so a quarter of the way to a neighbour's. */
    private static final float TOWARDS_NEIGHBOUR = 0.25f;
    /** The log odds against a class whose nearest node is further off by the mean squared distance to a winner. */
    private static final float SHARPNESS = 8;

    private final SomConfig config;
    private final FeatureMatrix samples;

    /** {@code losses} has the share of the samples that the map misread after each round. */
    public record Result(Som map, float[] losses) {}

    /** {@code wins} is by node and class. */
    private record Census(int[][] wins, double meanDistance) {
        int total(int node) {
            return IntStream.of(wins[node]).sum();
        }

        int label(int node) {
            return IntStream.range(0, wins[node].length)
                    .reduce((a, b) -> wins[node][b] > wins[node][a] ? b : a)
                    .orElseThrow();
        }

        int right(int node) {
            return wins[node][label(node)];
        }
    }

    /** {@code samples} are scaled. */
    public AdaptiveSom(SomConfig config, FeatureMatrix samples) {
        this.config = config;
        this.samples = samples;
    }

    /** {@code progress} advances by one a round. */
    public Result train(RandomStream random, Progress.Task progress) {
        Kohonen map = firstMap(random.fork(-1));
        float[] losses = new float[config.rounds()];
        for (int round = 0; ; round++) {
            // The neighbourhood shrinks to nothing in the first round. Widening it again would blur classes that meet.
            organise(map, round == 0 ? config.side() : 0, random.fork(round));
            Census census = census(map);
            int size = map.nodes().size();
            losses[round] =
                    1 - (float) IntStream.range(0, size).map(census::right).sum() / samples.count();
            progress.advance(1);
            if (round + 1 == config.rounds() || IntStream.range(0, size).noneMatch(node -> isMixed(census, node))) {
                progress.advance(config.rounds() - round - 1);
                return new Result(finished(map, census), Arrays.copyOf(losses, round + 1));
            }
            map = adapted(map, census);
        }
    }

    private Kohonen firstMap(RandomStream random) {
        int side = config.side();
        List<Som.Node> nodes = new ArrayList<>();
        List<float[]> points = new ArrayList<>();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                nodes.add(new Som.Node((float) column / side, (float) row / side, 1f / side, 0));
                points.add(samples.select(new int[] {random.below(samples.count(), row, column)})
                        .values());
            }
        }
        return new Kohonen(nodes, points);
    }

    /** The rate and the reach both fall in a line to zero. */
    private void organise(Kohonen map, float reach, RandomStream random) {
        int count = samples.count();
        for (int epoch = 0; epoch < config.epochs(); epoch++) {
            RandomStream order = random.fork(epoch);
            for (int i = 0; i < count; i++) {
                float left = 1 - (epoch + (float) i / count) / config.epochs();
                map.learn(samples, order.permuted(i, count), config.rate() * left, reach * left);
            }
        }
    }

    private Census census(Kohonen map) {
        int[][] wins = new int[map.nodes().size()][samples.classes()];
        double distance = 0;
        for (int row = 0; row < samples.count(); row++) {
            int winner = map.winner(samples, row);
            wins[winner][samples.labels()[row]]++;
            distance += map.distance(winner);
        }
        return new Census(wins, distance / samples.count());
    }

    private boolean isMixed(Census census, int node) {
        return census.right(node) < config.purity() * census.total(node);
    }

    private Kohonen adapted(Kohonen map, Census census) {
        List<Som.Node> nodes = new ArrayList<>();
        List<float[]> points = new ArrayList<>();
        for (int node = 0; node < map.nodes().size(); node++) {
            Som.Node parent = map.nodes().get(node);
            if (isMixed(census, node)) {
                float half = parent.side() / 2;
                for (int down = 0; down < 2; down++) {
                    for (int right = 0; right < 2; right++) {
                        nodes.add(new Som.Node(parent.left() + right * half, parent.top() + down * half, half, 0));
                        points.add(interpolated(map, node, 2 * right - 1, 2 * down - 1));
                    }
                }
            } else if (census.total(node) > 0) {
                nodes.add(parent);
                points.add(map.point(node));
            }
        }
        return new Kohonen(nodes, points);
    }

    /** The weights of the child in one corner, from its parent's and those of the two neighbours on that corner's sides. */
    private static float[] interpolated(Kohonen map, int parent, int across, int down) {
        float[] own = map.point(parent);
        float[] beside = map.point(neighbour(map.nodes(), parent, across, 0));
        float[] beyond = map.point(neighbour(map.nodes(), parent, 0, down));
        for (int i = 0; i < own.length; i++) {
            own[i] += TOWARDS_NEIGHBOUR * (beside[i] + beyond[i] - 2 * own[i]);
        }
        return own;
    }

    /** The node one side away; the node itself at an edge or a gap. */
    private static int neighbour(List<Som.Node> nodes, int node, int across, int down) {
        Som.Node from = nodes.get(node);
        float x = from.left() + (0.5f + across) * from.side();
        float y = from.top() + (0.5f + down) * from.side();
        return IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).covers(x, y))
                .findFirst()
                .orElse(node);
    }

    private Som finished(Kohonen map, Census census) {
        int[] active = IntStream.range(0, map.nodes().size())
                .filter(node -> census.total(node) > 0)
                .toArray();
        int width = samples.width();
        float[] points = new float[active.length * width];
        List<Som.Node> nodes = new ArrayList<>();
        for (int node : active) {
            Som.Node place = map.nodes().get(node);
            System.arraycopy(map.point(node), 0, points, nodes.size() * width, width);
            nodes.add(new Som.Node(place.left(), place.top(), place.side(), census.label(node)));
        }
        // A map that has learnt a few samples by heart is no surer for that.
        double spread = Math.max(census.meanDistance(), width / 100.0);
        return new Som(samples.classes(), new Prototypes(points, width), nodes, (float) (SHARPNESS / spread));
    }
}
