package io.inksieve.form.align;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import java.util.Iterator;
import java.util.Collections;
import java.util.stream.Stream;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.List;
import java.util.ArrayList;
import georegression.struct.point.Point2D_F64;
import boofcv.struct.geo.AssociatedPair;
/**
 * Finds a template's page in pictures. Features or a frame give rough maps; landmarks refine each, and the share of them
 * that is found says whether the picture shows this form. Thread-safe.
 */
public final class Aligner {
    /** Pictures are shrunk to this. A page that fills half of a photo still has the reference's detail. */
    private static final int PICTURE_SIDE = 1600;

    /** Features are sought at the first size, and at the second only if that fails. */
    private static final int[] FEATURE_SIDES = {Integer.getInteger("fs", 520), 1200};

    private static final int FEATURES_A_PIXEL_OF_SIDE = 1;
    private static final int FRAME_SIDE = 900;
    private static final int LEAST_LANDMARKS = 4;

    /** The share of landmarks to be found. On a filled page some are handwriting, which no other page has. */
    private static final double LEAST_OF_FILLED = 0.55;

    private static final double LEAST_OF_BLANK = 0.75;
    private static final double LEAST_OF_IDENTIFIER = 0.99;

    /** Turns of a form whose shares differ by less are for the writing to decide between. */
    private static final double TIE = 0.15;

    private final Layout layout;
    private final Reference reference;
    private final List<Keypoints> keypoints;
    private final @Nullable List<Point2D_F64> frame;
    private final Symmetries symmetries;

    /** The ways in which a picture shows the form, the best first; or, if there is none, why. */
    public record Result(List<Alignment> alignments, String fault) {}

    private Aligner(Layout layout, Reference reference, boolean byFeatures) {
        if (reference.landmarks().size() < LEAST_LANDMARKS) {
            throw new IllegalArgumentException("there is too little print on the page to align by");
        }
        this.layout = layout;
        this.reference = reference;
        keypoints = Arrays.stream(FEATURE_SIDES).filter(side -> byFeatures).mapToObj(side -> Keypoints.of(reference.ink(), Math.min(side, 1000), side * FEATURES_A_PIXEL_OF_SIDE)).toList();
        frame = byFeatures ? frames(reference.ink()).findFirst().orElse(null) : reference.region().corners();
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
            List<Point2D_F64> corners = frames(ink).findFirst().orElseThrow(() -> new IllegalArgumentException("there is no frame on the page"));
            frame = Homography.of(ink.area(), corners, 0).then(ink.scaledTo(layout.page().width(), layout.page().height())).bounds(ink.area());
        }
        return new Aligner(layout, Reference.of(ink, layout, frame), false);
    }

    /** For a ruled grid of which there is no page. */
    public static Aligner byRules(Layout layout) {
        return new Aligner(layout, Reference.ruled(layout, layout.page()), false);
    }

    public Result align(BufferedImage picture) {
        InkMap page = InkMap.of(picture, PICTURE_SIDE);
        double least = layout.blank() ? LEAST_OF_BLANK : LEAST_OF_FILLED;
        Registration best = new Registration(reference, Homography.of(1, 1, 0, 0), List.of());
        List<Supplier<Stream<Homography>>> searches = new ArrayList<>();
        for (int i = 0; i < keypoints.size(); i++) {
            Keypoints own = keypoints.get(i);
            int side = FEATURE_SIDES[i];
            searches.add(() -> own.mapsTo(Keypoints.of(page, side, 3 * side * FEATURES_A_PIXEL_OF_SIDE / 2)));
        }
        searches.add(() -> framed(page));
        for (Supplier<Stream<Homography>> search : searches) {
            for (Iterator<Homography> maps = best.share() < least ? search.get().iterator() : Collections.emptyIterator(); best.share() < least && maps.hasNext(); ) {
                best = better(best, unshifted(Registration.refine(reference, page, maps.next()), page));
            }
        }
        List<Registration> turns = turns(best, page);
        if (turns.get(0).share() < least) {
            return new Result(List.of(), "not this form, or too poor to align: %d%% of the template's print was found, and %d%% must be".formatted((int) (100 * turns.get(0).share()), Math.round(100 * least)));
        }
        Rect area = new Rect(0, 0, picture.getWidth(), picture.getHeight());
        return new Result(
                turns.stream().filter(this::isIdentified).map(each -> new Alignment(each, page.scaledTo(area.width(), area.height()), area)).toList(),
                "not this form: it has its layout, but not the print of its identifiers");
    }

    private boolean isIdentified(Registration registration) {
        return layout.identifiers().stream().allMatch(box -> registration.shareWithin(reference.fromTemplate().bounds(box)) >= LEAST_OF_IDENTIFIER);
    }

    private Stream<Homography> framed(InkMap page) {
        List<Point2D_F64> own = frame;
        return own == null ? Stream.empty() : frames(page).flatMap(corners -> IntStream.range(0, 4)
                .mapToObj(turn -> Homography.fit(IntStream.range(0, 4).mapToObj(i -> new AssociatedPair(own.get(i), corners.get((i + turn) % 4))).toList())));
    }

    private static Stream<List<Point2D_F64>> frames(InkMap ink) {
        InkMap small = ink.shrunk(FRAME_SIDE);
        Homography enlarged = small.scaledTo(ink.width(), ink.height());
        return FrameFinder.in(small).stream().map(corners -> corners.stream().map(at -> enlarged.apply(at.x, at.y)).toList());
    }

    /** Moves by whole rows and columns for as long as more of the print is found. */
    private Registration unshifted(Registration start, InkMap page) {
        Registration best = start;
        for (int found = 0; best.found().size() > found && best.share() > LEAST_OF_FILLED / 2; ) {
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
                        symmetries.turns().stream().filter(turn -> !start.found().isEmpty()).map(turn -> unshifted(Registration.refine(reference, page, turn.then(start.toPage())), page)))
                .sorted(Comparator.comparingDouble(each -> -each.share()))
                .toList();
        return all.stream().filter(each -> each.share() >= all.get(0).share() - TIE).toList();
    }

    private static Registration better(Registration one, Registration other) {
        return other.share() > one.share() ? other : one;
    }
}
