package io.inksieve.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.image.file.ImageFile;
import io.inksieve.image.file.Pictures;
import io.inksieve.system.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedPdfTest {
    private static final BufferedImage STRIPES = Pictures.of(72, 48, (x, y) -> (x * x + y * y) % 23 < 9 ? 0 : 255);

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.inksieve.pdf.PdfPagesTest#kinds")
    void aPictureThatIsCutShortIsAnErrorOfItsPage(String kind) {
        for (String after : List.of("", " 0 0 1 1 re f")) {
            assertOnlyTheFirstPageFails("missing|cut short", document -> {
                PDImageXObject image = Pdfs.image(document, kind, STRIPES);
                COSStream damaged = (kind.equals("masked") ? image.getMask() : image).getCOSObject();
                byte[] data = Pdfs.raw(damaged);
                Pdfs.setRaw(damaged, Arrays.copyOf(data, data.length * 2 / 3));
                Pdfs.addPage(document, image, "q 72 0 0 48 0 0 cm /I Do Q" + after);
            });
        }
    }

    @Test
    void whatPdfBoxWouldLeaveBlankIsAnError() {
        assertOnlyTheFirstPageFails("JPEG 2000", document -> {
            PDImageXObject image = Pdfs.image(document, "jpeg", STRIPES);
            image.getCOSObject().setItem(COSName.FILTER, COSName.JPX_DECODE);
            Pdfs.addPage(document, image, "9 0 0 9 0 0 cm /I Do");
        });
        assertOnlyTheFirstPageFails("missing from the file", document -> addPage(document, "/Other Do"));
        assertOnlyTheFirstPageFails(
                "cut short or corrupt",
                document -> Pdfs.setRaw(
                        addPage(document, "0 0 9 9 re f").getCOSObject().getCOSStream(COSName.CONTENTS),
                        new byte[] {0x78, 1, 7, 7}));
    }

    @Test
    void refusesWhatIsOverALimit() {
        assertOnlyTheFirstPageFails("60000x60000 pixels; the limits are", document -> {
            PDImageXObject image = Pdfs.image(document, "grey", STRIPES);
            image.setWidth(60_000);
            image.setHeight(60_000);
            Pdfs.addScan(document, image);
        });
        assertOnlyTheFirstPageFails("unpacks to over", document -> {
            PDImageXObject image = Pdfs.image(document, "grey", STRIPES);
            Pdfs.setRaw(
                    image.getCOSObject(),
                    Pdfs.raw(Pdfs.stream(document, new byte[2 << 20]).getCOSObject()));
            Pdfs.addScan(document, image);
        });
        assertOnlyTheFirstPageFails(
                "unpacks to over",
                document -> addPage(document, "").setContents(Pdfs.stream(document, new byte[Streams.MAX_BYTES + 1])));
        assertOnlyTheFirstPageFails("nested over", document -> {
            PDFormXObject form =
                    new PDFormXObject(Pdfs.stream(document, "/X Do /X Do".getBytes(StandardCharsets.US_ASCII)));
            form.setBBox(new PDRectangle(9, 9));
            addPage(document, "/X Do").getResources().put(COSName.getPDFName("X"), form);
        });
    }

    @Test
    void namesAFileThatNeedsAPassword() {
        Path file = Pdfs.write(folder.resolve("a.pdf"), document -> {
            addPage(document, "");
            document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
        });
        assertThatThrownBy(() -> ImageFile.open(file))
                .hasMessage(file + ": the PDF file is encrypted; save a copy without its password");
    }

    @Test
    void namesAFileThatIsCutShortOrEmpty() throws IOException {
        Path file = Pdfs.ofScans(folder.resolve("a.pdf"), STRIPES, STRIPES);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length * 2 / 3));
        assertThatThrownBy(() -> ImageFile.open(file)).hasMessage(file + ": the file is cut short");
        assertThatThrownBy(() -> ImageFile.open(Pdfs.ofScans(file))).hasMessageEndingWith("has no pages");
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() throws IOException {
        Path path = Pdfs.write(folder.resolve("a.pdf"), document -> {
            for (String kind : List.of("ccitt", "jbig2", "rgb")) {
                Pdfs.addScan(document, Pdfs.image(document, kind, PdfPagesTest.CORNER));
            }
        });
        byte[] whole = Files.readAllBytes(path);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            try (ImageFile file = ImageFile.open(Files.write(path, damaged))) {
                assertThat(file.pages()).isEqualTo(3);
                IntStream.range(0, 3).forEach(file::page);
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageMatching(".*a\\.pdf: .+");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(20);
    }

    private static PDPage addPage(PDDocument document, String commands) throws IOException {
        return Pdfs.addPage(document, Pdfs.image(document, "grey", STRIPES), commands);
    }

    private void assertOnlyTheFirstPageFails(String reason, Pdfs.Content first) {
        try (ImageFile file = ImageFile.open(Pdfs.write(folder.resolve("a.pdf"), document -> {
            first.addTo(document);
            Pdfs.addScan(document, Pdfs.image(document, "grey", PdfPagesTest.CORNER));
        }))) {
            assertThatThrownBy(() -> file.page(0))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageMatching(".*a\\.pdf: page 1 is not read: .*(" + reason + ").*");
            assertThat(PdfPagesTest.quarters(file.page(1))).isEqualTo("#...");
        }
    }
}
