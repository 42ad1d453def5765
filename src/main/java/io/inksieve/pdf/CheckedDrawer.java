package io.inksieve.pdf;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.filter.MissingImageReaderException;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** PDFBox's drawer, except that it leaves nothing out in silence and gives up on a page that takes too long. */
final class CheckedDrawer extends PageDrawer {
    private static final int MAX_SECONDS = 30;

    private final long deadline =
            System.nanoTime() + Duration.ofSeconds(MAX_SECONDS).toNanos();

    CheckedDrawer(PageDrawerParameters parameters) throws IOException {
        super(parameters);
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (System.nanoTime() - deadline > 0) {
            throw new Refusal("drawing it takes over " + MAX_SECONDS + " seconds, which is the limit");
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException fault) throws IOException {
        if (operator.getName().equals(OperatorName.DRAW_OBJECT) || fault instanceof MissingImageReaderException) {
            throw fault;
        }
        super.operatorException(operator, operands, fault);
    }

    @Override
    public void drawImage(PDImage image) throws IOException {
        if (image instanceof PDImageXObject stored) {
            AffineTransform toPixels = getGraphics().getTransform();
            toPixels.concatenate(
                    getGraphicsState().getCurrentTransformationMatrix().createAffineTransform());
            super.drawImage(
                    new DecodedImages(toPixels).of(stored, getGraphicsState().getNonStrokingColor()));
        } else {
            super.drawImage(image);
        }
    }

    /** Check boxes are ticked in ZapfDingbats, which files do not embed and few systems have. */
    @Override
    protected void showFontGlyph(Matrix placed, PDFont font, int code, Vector advance) throws IOException {
        if (font.isEmbedded() || !"ZapfDingbats".equals(font.getName()) || code == ' ') {
            super.showFontGlyph(placed, font, code, advance);
        } else if (getGraphicsState().getTextState().getRenderingMode() != RenderingMode.NEITHER) {
            Path2D tick = new Path2D.Double();
            tick.moveTo(0.1, 0.35);
            tick.lineTo(0.3, 0.08);
            tick.lineTo(0.72, 0.65);
            setClip();
            getGraphics().setPaint(getNonStrokingPaint());
            getGraphics()
                    .fill(placed.createAffineTransform()
                            .createTransformedShape(new BasicStroke(0.14f).createStrokedShape(tick)));
        }
    }
}
