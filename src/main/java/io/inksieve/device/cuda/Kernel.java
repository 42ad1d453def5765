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
    GATHER_SCORES("gather.cu", 32, 8),
    PROJECT_ROWS("project.cu", 128, 1),
    BACKPROPAGATE("backprop.cu", 16, 8),
    GATHER_AND_MULTIPLY("fused_step.cu", 128, 1),
    MULTIPLY_AND_UPDATE("fused_step.cu", 64, 1),
    FIRST_WEIGHTS("weights.cu", 256, 1),
    CNN_BATCH("cnn_input.cu", 128, 1),
    CNN_GLYPHS("cnn_input.cu", 128, 1),
    CNN_ACTIVATE("cnn_patches.cu", 256, 1),
    CNN_PATCHES("cnn_patches.cu", 256, 1),
    CNN_STATISTICS("cnn_normalise.cu", 8, 32),
    CNN_SOURCE_GRADIENT("cnn_normalise.cu", 8, 32),
    CNN_PRODUCT_GRADIENT("cnn_normalise.cu", 256, 1),
    CNN_LOSS("cnn_update.cu", 256, 1),
    CNN_CTC("cnn_ctc.cu", 128, 1),
    CNN_BIAS_GRADIENT("cnn_ctc.cu", 16, 16),
    CNN_SCORES("cnn_update.cu", 256, 1),
    CNN_UPDATE("cnn_update.cu", 256, 1),
    UPDATE_WEIGHTS("weights.cu", 256, 1),
    ACTIVATE("mlp.cu", 256, 1),
    OUTPUT_SCORES("mlp.cu", 256, 1),
    LEAST_CONFIDENCES("verifiers.cu", 256, 1),
    VERIFY_TOP_TWO("verifiers.cu", 256, 1),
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
