package io.inksieve.pdf;

import io.inksieve.image.file.ImageFile;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceEntry;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDButton;
import org.apache.pdfbox.pdmodel.interactive.form.PDCheckBox;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.pdmodel.interactive.form.PDRadioButton;
import org.apache.pdfbox.pdmodel.interactive.form.PDTextField;

/** Finds the fields that a PDF form declares, from which a template can start. */
public final class PdfFields {
    private static final Rectangle2D PAGE = new Rectangle2D.Double(0, 0, 1, 1);

    private PdfFields() {}

    /**
     * The text fields, check boxes and radio buttons that show on page {@code number}, from 0, in the file's order. An
     * image has none. Each button of a group is a field, named {@code group.value}.
     */
    public static List<PdfField> of(Path file, int number) {
        if (!ImageFile.isPdf(file)) {
            return List.of();
        }
        try (PdfFile pdf = PdfFile.open(file)) {
            return pdf.withPage(Objects.checkIndex(number, pdf.pages()), PdfFields::on);
        }
    }

    private static List<PdfField> on(PDDocument document, PDPage page) throws IOException {
        // Without an argument PDFBox would draw every value first.
        PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
        if (form == null) {
            return List.of();
        }
        Map<COSDictionary, PDField> owners = new HashMap<>();
        for (PDField field : form.getFieldTree()) {
            if (field instanceof PDTextField || field instanceof PDCheckBox || field instanceof PDRadioButton) {
                field.getWidgets().forEach(widget -> owners.put(widget.getCOSObject(), field));
            }
        }
        PageGeometry geometry = PageGeometry.of(page);
        Set<String> names = new HashSet<>();
        List<PdfField> fields = new ArrayList<>();
        for (PDAnnotation widget : page.getAnnotations()) {
            PDField field = owners.get(widget.getCOSObject());
            if (field == null || widget.isHidden() || widget.getRectangle() == null) {
                continue;
            }
            Rectangle2D box = geometry.shares(PageGeometry.rectangle(widget.getRectangle()))
                    .createIntersection(PAGE);
            if (!box.isEmpty()) {
                int cells = field instanceof PDTextField text && text.isComb() ? maxLength(text) : 0;
                fields.add(new PdfField(
                        unique(name(field, widget), names),
                        field instanceof PDButton,
                        cells,
                        box.getX(),
                        box.getY(),
                        box.getWidth(),
                        box.getHeight()));
            }
        }
        return fields;
    }

    /** PDFBox does not look for it in the field's parents. */
    private static int maxLength(PDField field) {
        for (PDField each = field; each != null; each = each.getParent()) {
            if (each.getCOSObject().containsKey(COSName.MAX_LEN)) {
                return Math.max(0, each.getCOSObject().getInt(COSName.MAX_LEN));
            }
        }
        return 0;
    }

    private static String name(PDField field, PDAnnotation widget) {
        String name = Objects.requireNonNullElse(field.getFullyQualifiedName(), "field");
        PDAppearanceEntry states =
                widget.getAppearance() == null ? null : widget.getAppearance().getNormalAppearance();
        if (!(field instanceof PDButton)
                || field.getWidgets().size() == 1
                || states == null
                || !states.isSubDictionary()) {
            return name;
        }
        return states.getSubDictionary().keySet().stream()
                .filter(state -> !state.equals(COSName.Off))
                .findFirst()
                .map(state -> name + "." + state.getName())
                .orElse(name);
    }

    private static String unique(String name, Set<String> taken) {
        String free = name;
        for (int count = 2; !taken.add(free); count++) {
            free = name + "." + count;
        }
        return free;
    }
}
