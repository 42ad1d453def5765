package io.inksieve.pdf;

import io.inksieve.image.file.PageSize;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * Where a viewer shows a page's own coordinates.
 *
 * @param toUpright maps them to points from the top left corner of the upright, cropped page
 */
record PageGeometry(PageSize size, AffineTransform toUpright) {
    static PageGeometry of(PDPage page) {
        PDRectangle crop = page.getCropBox();
        double unit = page.getUserUnit();
        AffineTransform turn = AffineTransform.getQuadrantRotateInstance(page.getRotation() / 90);
        turn.scale(unit, -unit);
        Rectangle2D turned = turn.createTransformedShape(rectangle(crop)).getBounds2D();
        if (turned.isEmpty() || !Double.isFinite(turned.getWidth() * turned.getHeight())) {
            throw new Refusal("it has no area");
        }
        turn.preConcatenate(AffineTransform.getTranslateInstance(-turned.getX(), -turned.getY()));
        return new PageGeometry(new PageSize(turned.getWidth(), turned.getHeight()), turn);
    }

    static Rectangle2D rectangle(PDRectangle box) {
        return new Rectangle2D.Double(box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight());
    }

    /** The bounds of {@code shape} on the upright page, as shares of the page's width and height. */
    Rectangle2D shares(Shape shape) {
        AffineTransform toShares = AffineTransform.getScaleInstance(1 / size.width(), 1 / size.height());
        toShares.concatenate(toUpright);
        return toShares.createTransformedShape(shape).getBounds2D();
    }
}
