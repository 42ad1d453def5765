package io.inksieve.pdf;

import java.awt.geom.GeneralPath;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
import org.apache.pdfbox.contentstream.operator.state.SetGraphicsStateParameters;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationPopup;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a page's drawing commands without drawing. It refuses a page whose commands are damaged or too many, and
 * finds out whether all that shows is one scan.
 */
final class PageContent extends PDFStreamEngine {
    private static final int MAX_COMMANDS = 2_000_000;
    private static final int MAX_DEPTH = 32;
    private static final Set<String> PAINTING = Set.of("S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "sh");
    private static final Set<String> TEXT = Set.of("Tj", "TJ", "'", "\"");
    private static final Set<String> OTHER_PATHS = Set.of("m", "l", "c", "v", "y");

    private final PageGeometry geometry;
    private @Nullable PageScan scan;
    private boolean painted;
    private boolean hasLayers;
    /** The path so far, while {@link #pathParts} is 1. Any other path is taken to clip the scan. */
    private GeneralPath rectangle = new GeneralPath();

    private int pathParts;
    private int commands;
    private long bytes;

    private PageContent(PageGeometry geometry) {
        this.geometry = geometry;
        addOperator(new Save(this));
        addOperator(new Restore(this));
        addOperator(new Concatenate(this));
        addOperator(new SetTextRenderingMode(this));
        addOperator(new SetGraphicsStateParameters(this));
    }

    static PageContent of(PDPage page) throws IOException {
        PageContent content = new PageContent(PageGeometry.of(page));
        COSBase given = page.getCOSObject().getItem(COSName.CONTENTS);
        if (page.getCOSObject().getDictionaryObject(COSName.CONTENTS) instanceof COSArray parts) {
            for (int i = 0; i < parts.size(); i++) {
                content.require(parts.getObject(i));
            }
        } else if (given != null && !(given instanceof COSNull)) {
            content.require(page.getCOSObject().getDictionaryObject(COSName.CONTENTS));
        }
        content.processPage(page);
        for (PDAnnotation annotation : page.getAnnotations()) {
            content.visit(annotation);
        }
        return content;
    }

    /** The upright scan, if the page looks just like it. */
    Optional<BufferedImage> scan() throws IOException {
        return scan == null || hasLayers ? Optional.empty() : Optional.of(scan.upright());
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (++commands > MAX_COMMANDS) {
            throw new Refusal("it has over " + MAX_COMMANDS + " drawing commands, which is the limit");
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void unsupportedOperator(Operator operator, List<COSBase> operands) throws IOException {
        String name = operator.getName();
        if (PAINTING.contains(name)) {
            pathParts = 0;
            paint();
        } else if (TEXT.contains(name)) {
            if (getGraphicsState().getTextState().getRenderingMode() != RenderingMode.NEITHER) {
                paint();
            }
        } else if (OTHER_PATHS.contains(name)) {
            pathParts += 2;
        } else {
            switch (name) {
                case "re" -> addRectangle(operands);
                case "W", "W*" ->
                    getGraphicsState().intersectClippingPath(pathParts == 1 ? rectangle : new GeneralPath());
                case "n" -> pathParts = 0;
                case "BDC" -> hasLayers |= operands.contains(COSName.OC);
                case "BI" -> visitInlineImage(operator);
                case "Do" -> visitObject(operands);
                default -> {}
            }
        }
    }

    private void paint() {
        painted = true;
        scan = null;
    }

    private void addRectangle(List<COSBase> operands) {
        pathParts++;
        float[] numbers = Arrays.copyOf(new COSArray(operands).toFloatArray(), 4);
        PDRectangle given = new PDRectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
        rectangle = given.transform(getGraphicsState().getCurrentTransformationMatrix());
    }

    /** PDFBox unpacks these as soon as it meets them. */
    private void visitInlineImage(Operator operator) throws IOException {
        paint();
        COSDictionary entries = operator.getImageParameters();
        PdfImage.step(entries.getInt(COSName.W, COSName.WIDTH), entries.getInt(COSName.H, COSName.HEIGHT));
        try (COSStream stream = new COSStream()) {
            stream.addAll(entries);
            stream.setItem(COSName.FILTER, entries.getDictionaryObject(COSName.F, COSName.FILTER));
            try (OutputStream out = stream.createRawOutputStream()) {
                out.write(Objects.requireNonNullElse(operator.getImageData(), new byte[0]));
            }
            require(stream);
        }
    }

    private void visitObject(List<COSBase> operands) throws IOException {
        PDXObject object = !operands.isEmpty() && operands.get(0) instanceof COSName name
                ? getResources().getXObject(name)
                : null;
        if (object == null) {
            throw new Refusal("a picture on it is missing from the file");
        }
        hasLayers |= object.getCOSObject().containsKey(COSName.OC);
        if (object instanceof PDImageXObject image) {
            boolean first = !painted;
            paint();
            // What lies under a stencil shows through.
            if (first || !image.isStencil()) {
                scan = PageScan.of(image, getGraphicsState(), geometry).orElse(null);
            }
        } else if (object instanceof PDFormXObject form) {
            visitForm(form);
        }
    }

    private void visitForm(PDFormXObject form) throws IOException {
        increaseLevel();
        if (getLevel() > MAX_DEPTH) {
            throw new Refusal("its drawings are nested over " + MAX_DEPTH + " deep, which is the limit");
        }
        require(form.getCOSObject());
        showForm(form);
        decreaseLevel();
    }

    private void visit(PDAnnotation annotation) throws IOException {
        if (annotation.isHidden()
                || annotation instanceof PDAnnotationLink
                || annotation instanceof PDAnnotationPopup) {
            return;
        }
        PDAppearanceStream appearance = annotation.getNormalAppearanceStream();
        if (appearance != null) {
            visitForm(appearance);
        }
        paint();
    }

    private void require(@Nullable COSBase content) throws IOException {
        if (!(content instanceof COSStream stream)) {
            throw new Refusal("its content is missing from the file");
        }
        bytes += Streams.requireWhole(stream);
        if (bytes > Streams.MAX_BYTES) {
            throw new Refusal("its content unpacks to over " + Streams.MAX_BYTES + " bytes, which is the limit");
        }
    }
}
