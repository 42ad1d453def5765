package io.inksieve.form.align;

import java.util.List;
import java.util.ArrayList;
/**
 * Print that tells a form from others of its layout. It is compared in tiles of about a letter, of which every one must
 * match, since "Form 1" and "Form 2" differ in no more.
 *
 * @param area in the reference, with room to search
 */
record Identifier(Rect area, List<Patch> tiles) {
    private static final int RADIUS = 5;
    private static final int REACH = 3;

    /** The ink that the middle of a tile must have. */
    private static final float PRINTED = 0.3f;

    private static final double LEAST_CORRELATION = 0.8;

    static Identifier of(Reference reference, Rect inTemplate) {
        Rect box = reference.fromTemplate().bounds(inTemplate);
        int margin = RADIUS + REACH + 1;
        Rect area = box.grown(margin);
        InkMap ink = view(reference.ink(), area, Homography.of(1, 1, 0, 0));
        List<Patch> tiles = new ArrayList<>();
        for (int y = margin; y < ink.height() - margin; y++) {
            for (int x = margin; x < ink.width() - margin; x++) {
                if (ink.image().get(x, y) > PRINTED && isUncovered(tiles, x, y)) {
                    tiles.add(Patch.of(ink, x, y, RADIUS, (column, row) -> false));
                }
            }
        }
        if (tiles.isEmpty()) {
            throw new IllegalArgumentException("an identifier's box has no print in it");
        }
        return new Identifier(area, List.copyOf(tiles));
    }

    boolean isOn(InkMap page, Registration registration) {
        InkMap seen = view(page, area, Homography.of(area, registration.corners(area), 0)).smoothed();
        return tiles.stream().allMatch(tile -> tile.find(seen, 0, 0, REACH).correlation() >= LEAST_CORRELATION);
    }

    private static boolean isUncovered(List<Patch> tiles, int x, int y) {
        return tiles.stream().noneMatch(tile -> Math.abs(tile.x() - x) < RADIUS && Math.abs(tile.y() - y) < RADIUS);
    }

    private static InkMap view(InkMap page, Rect area, Homography toPage) {
        return page.warped(Homography.of(1, 1, area.left(), area.top()).then(toPage), (int) area.width(), (int) area.height());
    }
}
