package io.inksieve.pdf;

import io.inksieve.image.file.Orientation;
import io.inksieve.image.file.PageSize;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;

/** An image that fills its page exactly, and so can be read at its own resolution without drawing the page. */
record PageScan(PDImageXObject image, Orientation orientation) {
    /** As a share of the page: writers round its size to whole points. */
    private static final double TOLERANCE = 0.004;
    /** A fax's pixels are not square, so it has to be drawn. */
    private static final double MAX_STRETCH = 0.02;

    private static final Rectangle2D UNIT = new Rectangle2D.Double(0, 0, 1, 1);

    /** Empty unless {@code image}, drawn in {@code state}, is opaque and lies square on the whole page. */
    static Optional<PageScan> of(PDImageXObject image, PDGraphicsState state, PageGeometry page) {
        COSDictionary entries = image.getCOSObject();
        if (entries.containsKey(COSName.SMASK)
                || entries.containsKey(COSName.MASK)
                || state.getSoftMask() != null
                || state.getNonStrokeAlphaConstant() < 1
                || state.getBlendMode() != BlendMode.NORMAL) {
            return Optional.empty();
        }
        AffineTransform placed = state.getCurrentTransformationMatrix().createAffineTransform();
        if (!fills(page.shares(placed.createTransformedShape(UNIT)))
                || !fills(page.shares(state.getCurrentClippingPath()))
                || !state.getCurrentClippingPath().isRectangular()) {
            return Optional.empty();
        }
        placed.preConcatenate(page.toUpright());
        // An image's first row is at the top of its unit square.
        placed.scale(1, -1);
        double straight = Math.abs(placed.getScaleX()) + Math.abs(placed.getScaleY());
        double crossed = Math.abs(placed.getShearX()) + Math.abs(placed.getShearY());
        Orientation orientation = Orientation.of(placed);
        PageSize pixels = orientation.size(entries.getInt(COSName.WIDTH), entries.getInt(COSName.HEIGHT));
        double stretch = pixels.width()
                * page.size().height()
                / (pixels.height() * page.size().width());
        return Math.min(straight, crossed) < TOLERANCE * Math.max(straight, crossed)
                        && Math.abs(stretch - 1) < MAX_STRETCH
                ? Optional.of(new PageScan(image, orientation))
                : Optional.empty();
    }

    BufferedImage upright() throws IOException {
        return orientation.apply(PdfImage.decode(image, 1));
    }

    private static boolean fills(Rectangle2D shares) {
        return Stream.of(shares.getMinX(), shares.getMinY(), shares.getMaxX() - 1, shares.getMaxY() - 1)
                .allMatch(gap -> Math.abs(gap) < TOLERANCE);
    }
}
