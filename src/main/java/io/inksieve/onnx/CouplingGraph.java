package io.inksieve.onnx;

import static io.inksieve.expert.svm.PairwiseCoupling.LEAST;
import static io.inksieve.expert.svm.PairwiseCoupling.MOST_SWEEPS;
import static io.inksieve.expert.svm.PairwiseCoupling.TOLERANCE;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.expert.svm.PairwiseCoupling;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * {@link PairwiseCoupling} for a batch. Java stops well short of the exact minimum, so each row here makes the same
 * sweeps and stops after the same one. A square matrix is held as one row for each image.
 */
final class CouplingGraph {
    private final int count;
    private final Tensor quadratic;

    private CouplingGraph(Tensor pairwise, int count) {
        this.count = count;
        int pairs = count * (count - 1) / 2;
        Tensor cells = Tensor.sideBySide(List.of(pairwise, pairwise.scalar(1).minus(pairwise), pairwise.zeroColumn()));
        Tensor won = cells.columns(cells().map(cell -> source((int) cell / count, (int) cell % count, pairs)));
        Tensor lost = won.columns(cells().map(cell -> cell % count * count + cell / count));
        Tensor diagonal = sumOfEachLine(lost.times(lost));
        quadratic = Tensor.sideBySide(List.of(won.times(lost).apply("Neg"), diagonal))
                .columns(
                        cells().map(cell -> cell / count == cell % count ? (long) count * count + cell / count : cell));
    }

    /** From doubles for each pair of {@code count} classes, in the order of {@link #pair}, to floats for each class. */
    static Tensor solve(Tensor pairwise, int count) {
        Tensor bounded = pairwise.max(pairwise.scalar(LEAST)).min(pairwise.scalar(1 - LEAST));
        Tensor shares = count == 2
                ? Tensor.sideBySide(List.of(bounded, bounded.scalar(1).minus(bounded)))
                : new CouplingGraph(bounded, count).minimise();
        return shares.as(DataType.FLOAT).clip(0, 1);
    }

    /** The place of classes {@code a < b} in the order (0, 1), (0, 2) ... (1, 2) ... */
    static int pair(int a, int b, int count) {
        return a * (2 * count - a - 1) / 2 + b - a - 1;
    }

    private long source(int a, int b, int pairs) {
        if (a == b) {
            return 2L * pairs;
        }
        return a < b ? pair(a, b, count) : (long) pairs + pair(b, a, count);
    }

    private Tensor minimise() {
        Tensor even = quadratic.columns(0, count).times(0).plus(1.0 / count);
        return even.graph().loop(Math.max(MOST_SWEEPS, count), even, shares -> {
            Tensor slopes = sumOfEachLine(quadratic.times(shares.columns(cells().map(cell -> cell % count))));
            Tensor spread = slopes.minus(slopes.times(shares).rowSum()).apply("Abs");
            Tensor uneven =
                    spread.over(TOLERANCE / count).rowMax().as(DataType.FLOAT).atLeast(1);
            return new Graph.Step(sweep(shares, slopes, uneven.as(DataType.DOUBLE)), uneven.anywhere());
        });
    }

    /** Rows in which {@code moving} is 0 take steps of 0, and so stay as they are. */
    private Tensor sweep(Tensor startShares, Tensor startSlopes, Tensor moving) {
        Tensor shares = startShares;
        Tensor slopes = startSlopes;
        for (int i = 0; i < count; i++) {
            int own = i;
            Tensor line = quadratic.columns(i * count, count);
            Tensor step = slopes.times(shares)
                    .rowSum()
                    .minus(slopes.columns(i, 1))
                    .over(line.columns(i, 1))
                    .times(moving);
            Tensor unit = step.row(
                    IntStream.range(0, count).mapToDouble(j -> j == own ? 1 : 0).toArray());
            Tensor total = step.plus(1);
            shares = shares.plus(step.times(unit)).over(total);
            slopes = slopes.plus(step.times(line)).over(total);
        }
        return shares;
    }

    private Tensor sumOfEachLine(Tensor matrix) {
        return matrix.reshape(count).rowSum().reshape(count);
    }

    private LongStream cells() {
        return LongStream.range(0, (long) count * count);
    }
}
