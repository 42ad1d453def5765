package io.inksieve.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.file.ImageFile;
import io.inksieve.image.file.Pictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceEntry;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDCheckBox;
import org.apache.pdfbox.pdmodel.interactive.form.PDRadioButton;
import org.apache.pdfbox.pdmodel.interactive.form.PDTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfFieldsTest {
    @TempDir
    Path folder;

    @Test
    void listsTextFieldsAndTicksOnTheUprightPage() {
        assertThat(PdfFields.of(form(0), 0))
                .containsExactly(
                        new PdfField("amount", false, 4, 0, 0, 0.5, 0.25),
                        new PdfField("paid", true, 0, 0.5, 0.5, 0.25, 0.25),
                        new PdfField("size.small", true, 0, 0, 0.75, 0.25, 0.25),
                        new PdfField("size.large", true, 0, 0.25, 0.75, 0.25, 0.25));
        assertThat(PdfFields.of(form(90), 0)).startsWith(new PdfField("amount", false, 4, 0.75, 0, 0.25, 0.5));
        assertThat(PdfFields.of(form(0), 1)).isEmpty();
    }

    @Test
    void anImageHasNone() {
        assertThat(PdfFields.of(Pictures.write(folder.resolve("a.png"), "png", Pictures.blank()), 0))
                .isEmpty();
    }

    @Test
    void drawsValuesThatHaveNoAppearanceAndTicksWithoutTheirFont() {
        Path path = form(0);
        try (ImageFile file = ImageFile.open(path)) {
            BufferedImage page = file.page(0);
            assertThat(PdfFields.of(path, 0).stream().map(field -> darkPixels(page, field) > 200))
                    .containsExactly(true, true, false, false);
        }
    }

    private static long darkPixels(BufferedImage page, PdfField field) {
        int width = (int) (field.width() * page.getWidth());
        int[] pixels = page.getRGB(
                (int) (field.left() * page.getWidth()),
                (int) (field.top() * page.getHeight()),
                width,
                (int) (field.height() * page.getHeight()),
                null,
                0,
                width);
        return Arrays.stream(pixels).filter(rgb -> (rgb & 0xFF) < 128).count();
    }

    private Path form(int rotation) {
        return Pdfs.write(folder.resolve("form.pdf"), document -> {
            PDPage page = new PDPage(new PDRectangle(256, 128));
            page.setRotation(rotation);
            document.addPage(page);
            document.addPage(new PDPage());
            PDAcroForm form = new PDAcroForm(document);
            document.getDocumentCatalog().setAcroForm(form);

            PDTextField amount = new PDTextField(form);
            amount.setPartialName("amount");
            amount.setComb(true);
            amount.setMaxLen(4);
            amount.setDefaultAppearance("/Helv 20 Tf 0 g");
            amount.getCOSObject().setString(COSName.V, "0815");
            amount.getWidgets().get(0).setRectangle(new PDRectangle(0, 96, 128, 32));

            PDCheckBox paid = new PDCheckBox(form);
            paid.setPartialName("paid");
            button(document, paid.getWidgets().get(0), 128, 32, "Yes").setAppearanceState("Yes");

            PDRadioButton size = new PDRadioButton(form);
            size.setPartialName("size");
            size.setWidgets(List.of(
                    button(document, new PDAnnotationWidget(), 0, 0, "small"),
                    button(document, new PDAnnotationWidget(), 64, 0, "large")));

            form.setFields(List.of(amount, paid, size));
            page.setAnnotations(form.getFields().stream()
                    .<PDAnnotation>flatMap(field -> field.getWidgets().stream())
                    .toList());
        });
    }

    private static PDAnnotationWidget button(
            PDDocument document, PDAnnotationWidget widget, int left, int bottom, String value) throws IOException {
        PDAppearanceStream tick = new PDAppearanceStream(
                Pdfs.stream(document, "BT /F1 24 Tf 9 6 Td (4) Tj ET".getBytes(StandardCharsets.US_ASCII))
                        .getCOSObject());
        tick.setBBox(new PDRectangle(64, 32));
        tick.setResources(new PDResources());
        PdfBoxSetup.apply();
        tick.getResources().add(new PDType1Font(Standard14Fonts.FontName.ZAPF_DINGBATS));
        COSDictionary states = new COSDictionary();
        states.setItem(value, tick);
        widget.setAppearance(new PDAppearanceDictionary());
        widget.getAppearance().setNormalAppearance(new PDAppearanceEntry(states));
        widget.setAppearanceState("Off");
        widget.setRectangle(new PDRectangle(left, bottom, 64, 32));
        return widget;
    }
}
