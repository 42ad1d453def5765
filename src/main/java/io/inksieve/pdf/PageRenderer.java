package io.inksieve.pdf;

import io.inksieve.image.file.BoundedDecoding;
import io.inksieve.image.file.PageSize;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.pdmodel.interactive.form.PDVariableText;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.rendering.RenderDestination;

/** Draws a page as a viewer shows it, with its annotations and the values of its form fields. */
final class PageRenderer extends PDFRenderer {
    private static final double PIXELS_A_POINT = 200 / 72.0;
    /** For a page that is a long strip. */
    private static final double MAX_SIDE = 16_384;

    private boolean hasFieldValues;

    PageRenderer(PDDocument document) {
        super(document);
        // PDFBox's bicubic default takes several times as long, and images come to it already averaged.
        setRenderingHints(new RenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR)));
    }

    BufferedImage render(int number) throws IOException {
        PDPage page = document.getPage(number);
        if (!hasFieldValues
                && !page.getAnnotations(PDAnnotationWidget.class::isInstance).isEmpty()) {
            drawFieldValues();
            hasFieldValues = true;
        }
        PageSize size = PageGeometry.of(page).size();
        double scale = Math.min(
                Math.min(PIXELS_A_POINT, MAX_SIDE / Math.max(size.width(), size.height())),
                Math.sqrt(BoundedDecoding.KEPT_PIXELS / (size.width() * size.height())));
        // PDFBox ignores the page's unit.
        return renderImage(number, (float) (scale * page.getUserUnit()), ImageType.RGB, RenderDestination.VIEW);
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
        return new CheckedDrawer(parameters);
    }

    /** A program that fills in a form may leave it to the viewer to draw the values. */
    private void drawFieldValues() throws IOException {
        PDAcroForm form = document.getDocumentCatalog().getAcroForm();
        if (form == null) {
            return;
        }
        for (PDField field : form.getFieldTree()) {
            if (field instanceof PDVariableText
                    && field.getCOSObject().containsKey(COSName.V)
                    && field.getWidgets().stream().anyMatch(widget -> widget.getNormalAppearanceStream() == null)) {
                form.refreshAppearances(List.of(field));
            }
        }
    }
}
