package io.inksieve.feature;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The feature sets that are computed from a glyph. {@code kernels/plan.cuh} lists them in the same order. */
public enum FeatureSet {
    /** Set I: Kirsch edges in four directions and the glyph, each reduced to 4x4 by Daubechies-4. */
    KIRSCH_WAVELET(80),
    /** Set II: Sobel directions of the medial axis transform, counted in 4x4 cells. */
    MAT_GRADIENT(128),
    /** Set III: the third level of the dual-tree complex wavelet transform. */
    COMPLEX_WAVELET(160),
    /** Set IV: Sobel directions of the binary glyph. */
    BINARY_GRADIENT(128),
    /** Set V: Roberts directions of the smoothed glyph. */
    ROBERTS_GRADIENT(128),
    /** Set VI: distances to the skeleton along the rows and columns of an 8x8 grid. */
    THINNING_DISTANCE(128),
    /** Set VII: concavities, crossings, widths, end points and loops. */
    GEOMETRY(20),
    /** The grey glyph's gradient in 8 direction planes, each pooled to 6x6 by Gaussians. */
    GREY_GRADIENT(288),
    /** The grey glyph itself, from 0 to 1. */
    PIXELS(1024),
    /** The middle 28x28 pixels as bits, without specks and with one layer peeled off each stroke. */
    PEELED_PIXELS(784),
    /** For each of those pixels, the signed distance from the nearest ink in its row. */
    HORIZONTAL_DISTANCE(784),
    /** The Freeman codes of the outline of their largest component, padded with zeros. */
    CHAIN_CODE(784),
    /** The ink in each row, each column and 72 rays from the centroid, and where each ray's ink starts and ends. */
    STRUCTURAL(280),
    /** The ink in rings about the centroid, by quadrant, and along both diagonals. */
    PROJECTIONS(128),
    /** The paper of six zones, counted by the directions in which it sees ink. */
    CONCAVITIES(78),
    /** The amount and the direction of the ink in 4x4 overlapping cells, and two proportions of the whole. */
    ZONE_OPERATORS(34),
    /** The density of ink in the zones of 13 grids. */
    MULTI_ZONING(123),
    /** The skeleton's Sobel edges in four directions and the skeleton, each as 5x5 densities. */
    EDGE_MAPS(125),
    /** The grey glyph at 16x16, from 0 to 1. */
    SMALL_IMAGE(256),
    /** That image's Kirsch edges in four directions and the image, each averaged to 4x4. */
    KIRSCH(80),
    /** 15 complex Fourier descriptors of the outline, then the number, size and place of holes. */
    CONTOUR(37),
    /** The mean step, as a vector, in each of 32 stretches of the outline. */
    OUTLINE_DIRECTIONS(64),
    /** The binary glyph's Sobel gradient, split over 4 directions and summed in 6x4 zones. */
    ZONE_GRADIENT(96),
    /** The distance from each border to the ink, on 17 lines. */
    BORDER_DISTANCE(68),
    /** The Freeman codes of all contours, counted in 4x4 cells. */
    CHAIN_HISTOGRAM(128);

    private final int width;

    FeatureSet(int width) {
        this.width = width;
    }

    public int width() {
        return width;
    }

    /** The name in configs and model files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<FeatureSet> withKey(String key) {
        return Arrays.stream(values()).filter(each -> each.key().equals(key)).findFirst();
    }
}
