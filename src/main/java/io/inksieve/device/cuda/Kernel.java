package io.inksieve.device.cuda;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The entry points in {@code kernels/}, each with its file and the shape of its blocks. */
enum Kernel {
    EXTRACT_FEATURES("extract.cu", 128, 1),
    CLASS_MOMENTS("statistics.cu", 32, 8),
    PRODUCT_LARGE("product.cu", 128, 1),
    PRODUCT_SMALL("product.cu", 64, 1),
    GATHER_BATCH("gather.cu", 32, 8),
    GATHER_ROWS("gather.cu", 32, 8),
    ACTIVATE("mlp.cu", 256, 1),
    ACTIVATION_SLOPE("mlp.cu", 256, 1),
    OUTPUT_LOSS("mlp.cu", 256, 1),
    OUTPUT_SCORES("mlp.cu", 256, 1),
    FIRST_WEIGHTS("weights.cu", 256, 1),
    ADAM_STEP("weights.cu", 256, 1),
    SGD_STEP("weights.cu", 256, 1),
    RPROP_STEP("weights.cu", 256, 1),
    DECIDE("decide.cu", 128, 1),
    FIRST_GENERATION("evolve.cu", 256, 1),
    GATE_FITNESS("evolve.cu", 256, 1),
    NEXT_GENERATION("evolve.cu", 256, 1);

    final String file;
    final int blockX;
    final int blockY;

    Kernel(String file, int blockX, int blockY) {
        this.file = file;
        this.blockX = blockX;
        this.blockY = blockY;
    }

    static List<String> files() {
        return Arrays.stream(values()).map(kernel -> kernel.file).distinct().toList();
    }

    String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How many blocks hold so many threads. */
    int blocksFor(long threads) {
        int each = blockX * blockY;
        return Math.toIntExact((threads + each - 1) / each);
    }
}
