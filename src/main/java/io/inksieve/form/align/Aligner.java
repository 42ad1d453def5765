package io.inksieve.form.align;

import georegression.struct.point.Point2D_F64;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds a template's page in pictures. Features or a frame give rough maps; landmarks refine each, and the share of them
 * that is found says whether the picture shows this form. Thread-safe.
 */
public final class Aligner {
    /** Pictures are shrunk to this. A page that fills half of a photo still has the reference's detail. */
    private static final int PICTURE_SIDE = 1600;

    /** Nothing on a smaller picture is legible. */
    private static final int LEAST_SIDE = 48;

    private static final int LEAST_LANDMARKS = 4;

    /** Of all landmarks, in the picture or beyond its edge, at least this share must be found. */
    private static final double LEAST_VISIBLE = 0.5;

    /** Turns of a form whose shares differ by less are for the writing to decide between. */
    private static final double TIE = 0.15;

    private final Reference reference;
    private final RoughMaps rough;
    private final List<Identifier> identifiers;
    private final Symmetries symmetries;

    /** The ways in which a picture shows the form, the best first; or, if there is none, why. */
    public record Result(List<Alignment> alignments, String fault) {}

    private Aligner(Layout layout, Reference reference, boolean byFeatures) {
        if (reference.landmarks().size() < LEAST_LANDMARKS) {
            throw new IllegalArgumentException("there is too little print on the page to align by");
        }
        this.reference = reference;
        rough = new RoughMaps(reference, byFeatures);
        identifiers = layout.identifiers().stream()
                .map(box -> Identifier.of(reference, box))
                .toList();
        symmetries = Symmetries.of(reference, byFeatures ? layout.fields() : List.of());
    }

    /** Each of these throws an {@link IllegalArgumentException} of one line if nothing could be aligned with the page. */
    public static Aligner byFeatures(BufferedImage page, Layout layout) {
        return new Aligner(layout, Reference.of(InkMap.of(page, Integer.MAX_VALUE), layout, layout.page()), true);
    }

    /** Unless the layout gives the frame, it is the largest on the page. */
    public static Aligner byFrame(BufferedImage page, Layout layout) {
        InkMap ink = InkMap.of(page, Integer.MAX_VALUE);
        Rect frame = layout.frame();
        if (frame == null) {
            List<Point2D_F64> corners = FrameFinder.in(ink).stream()
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("there is no frame on the page"));
            frame = Homography.of(ink.area(), corners, 0)
                    .then(ink.scaledTo(layout.page().width(), layout.page().height()))
                    .bounds(ink.area());
        }
        return new Aligner(layout, Reference.of(ink, layout, frame), false);
    }

    /** For a ruled grid of which there is no page. */
    public static Aligner byRules(Layout layout) {
        return new Aligner(layout, Reference.ruled(layout, layout.page()), false);
    }

    /** Of the landmarks that are within the picture, {@code leastShare} must be found. */
    public Result align(BufferedImage picture, double leastShare) {
        InkMap page = InkMap.of(picture, PICTURE_SIDE);
        if (Math.min(page.width(), page.height()) < LEAST_SIDE) {
            return new Result(
                    List.of(),
                    "not this form: the picture has only " + picture.getWidth() + "x" + picture.getHeight()
                            + " pixels");
        }
        List<Registration> tried = new ArrayList<>();
        rough.propose(page, map -> {
            Registration refined = unshifted(Registration.refine(reference, page, map), page);
            tried.add(refined);
            return refined.share() >= leastShare;
        });
        List<Registration> turns = tried.stream()
                .reduce(Aligner::better)
                .map(best -> turns(best, page))
                .orElse(List.of());
        double share = turns.isEmpty() ? 0 : turns.get(0).shareOfVisible(page);
        if (!turns.isEmpty() && share >= leastShare && turns.get(0).share() < LEAST_VISIBLE) {
            return new Result(List.of(), "not this form, or only a part of it");
        }
        if (share < leastShare) {
            return new Result(
                    List.of(),
                    "not this form, or too poor to align: " + (int) (100 * share)
                            + "% of the template's print was found, and " + Math.round(100 * leastShare) + "% must be");
        }
        Rect area = new Rect(0, 0, picture.getWidth(), picture.getHeight());
        return new Result(
                turns.stream()
                        .filter(turn -> identifiers.stream().allMatch(each -> each.isOn(page, turn)))
                        .map(turn -> new Alignment(turn, page.scaledTo(area.width(), area.height()), area))
                        .toList(),
                "not this form: it has its layout, but not the print of its identifiers");
    }

    /** Moves by whole rows and columns for as long as more of the print is found. */
    private Registration unshifted(Registration start, InkMap page) {
        Registration best = start;
        for (int found = 0; best.found().size() > found && best.share() > LEAST_VISIBLE / 2; ) {
            found = best.found().size();
            Homography from = best.toPage();
            for (Homography shift : symmetries.shifts()) {
                best = better(best, Registration.refine(reference, page, shift.then(from)));
            }
        }
        return best;
    }

    /** The best turn of {@code start}, and after it those that are nearly as good. */
    private List<Registration> turns(Registration start, InkMap page) {
        List<Registration> all = Stream.concat(
                        Stream.of(start),
                        symmetries.turns().stream()
                                .filter(turn -> !start.found().isEmpty())
                                .map(turn -> unshifted(
                                        Registration.refine(reference, page, turn.then(start.toPage())), page)))
                .sorted(Comparator.comparingDouble(each -> -each.share()))
                .toList();
        return all.stream()
                .filter(each -> each.share() >= all.get(0).share() - TIE)
                .toList();
    }

    private static Registration better(Registration one, Registration other) {
        return other.share() > one.share() ? other : one;
    }
}
