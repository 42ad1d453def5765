package io.inksieve.device.cuda;

import java.util.List;

/** Our own product, {@code kernels/product.cu}. It is in full precision, and the order of its sums is fixed. */
final class TiledProduct implements MatrixProduct {
    /** About one for each multiprocessor of a large card. */
    private static final int ENOUGH_BLOCKS = 128;

    /** Twice the sums a thread, and so fewer loads for each. */
    private static final Tile LARGE = new Tile(Kernel.PRODUCT_LARGE, 64, 64);

    private static final Tile SMALL = new Tile(Kernel.PRODUCT_SMALL, 32, 32);

    private final Kernels kernels;

    /** A kernel whose blocks each make so many rows and columns of a product. */
    record Tile(Kernel kernel, int rows, int columns) {
        int blocks(int m, int n) {
            return Math.multiplyExact((m + rows - 1) / rows, (n + columns - 1) / columns);
        }

        private long area(int m, int n) {
            return (long) blocks(m, n) * rows * columns;
        }
    }

    TiledProduct(Kernels kernels) {
        this.kernels = kernels;
    }

    /** The large tile if it fills the card, and overhangs the matrix by at most a quarter more than the small one. */
    private static Tile tile(int m, int n, int count) {
        boolean fillsTheCard = (long) LARGE.blocks(m, n) * count >= ENOUGH_BLOCKS;
        return fillsTheCard && 4 * LARGE.area(m, n) <= 5 * SMALL.area(m, n) ? LARGE : SMALL;
    }

    @Override
    public void multiply(int m, int n, int k, Matrices a, Matrices b, Matrices c, int count) {
        if (c.transposed() || !isAligned(a) || !isAligned(b) || !isAligned(c)) {
            throw new IllegalArgumentException("a product needs rows aligned to 16 bytes, and an untransposed result");
        }
        Tile tile = tile(m, n, count);
        Kernels.Launch launch = kernels.of(tile.kernel()).with(m, n, k);
        for (Matrices operand : List.of(a, b)) {
            launch.with(operand.first())
                    .with(operand.width())
                    .withLong(operand.stride())
                    .with(operand.transposed() ? 1 : 0);
        }
        launch.with(c.first())
                .with(c.width())
                .withLong(c.stride())
                .blocks(Math.multiplyExact(tile.blocks(m, n), count), 1);
    }

    private static boolean isAligned(Matrices matrices) {
        return matrices.first().address() % 16 == 0 && matrices.width() % 4 == 0 && matrices.stride() % 4 == 0;
    }
}
