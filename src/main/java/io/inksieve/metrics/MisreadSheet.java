package io.inksieve.metrics;

import java.util.List;

/**
 * The test images that one stage reads wrongly, as a paper prints them.
 *
 * @param errors how many there are, which may be more than the tiles
 */
public record MisreadSheet(String table, String stage, int errors, int width, int height, List<Tile> tiles) {
    /**
     * One image.
     *
     * @param image its place in the test set, from 0
     * @param ink its pixels, row by row
     */
    public record Tile(int image, String truth, String guess, byte[] ink) {}
}
