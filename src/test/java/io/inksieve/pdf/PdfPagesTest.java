package io.inksieve.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.image.file.BoundedDecoding;
import io.inksieve.image.file.ImageFile;
import io.inksieve.image.file.PageSize;
import io.inksieve.image.file.Pictures;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationInk;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfPagesTest {
    /** Its top left quarter is black. */
    static final BufferedImage CORNER = Pictures.of(72, 48, (x, y) -> x < 36 && y < 24 ? 0 : 255);

    @TempDir
    Path folder;

    static List<String> kinds() {
        return List.of("jpeg", "grey-jpeg", "rgb", "grey", "16-bit", "1-bit", "ccitt", "jbig2", "stencil", "masked");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aScanLooksTheSameTakenAsItIsOrDrawn(String kind) {
        try (ImageFile file = open(document -> {
            PDImageXObject image = Pdfs.image(document, kind, CORNER);
            Pdfs.addScan(document, image);
            Pdfs.addPage(document, image, "q 72 0 0 48 0 0 cm /I Do Q 36 0 36 24 re f");
        })) {
            assertThat(quarters(file.page(0))).isEqualTo("#...");
            assertThat(file.page(0).getWidth()).isEqualTo(kind.equals("masked") ? 200 : 72);
            assertThat(quarters(file.page(1))).isEqualTo("#..#");
            assertThat(file.page(1).getWidth()).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270, -90})
    void turnsAPageUpright(int rotation) {
        try (ImageFile file = open(document -> {
            PDImageXObject image = Pdfs.image(document, "ccitt", CORNER);
            Pdfs.addScan(document, image).setRotation(rotation);
            Pdfs.addPage(document, image, "0 24 36 24 re f").setRotation(rotation);
        })) {
            String expected = List.of("#...", ".#..", "...#", "..#.").get(Math.floorMod(rotation / 90, 4));
            for (int page = 0; page < 2; page++) {
                assertThat(quarters(file.page(page))).isEqualTo(expected);
                assertThat(file.size(page))
                        .isEqualTo(rotation % 180 == 0 ? new PageSize(72, 48) : new PageSize(48, 72));
            }
        }
    }

    @Test
    void followsTheMatrixTheCropBoxTheClipAndTheUnit() {
        try (ImageFile file = open(document -> {
            PDImageXObject image = Pdfs.image(document, "grey", CORNER);
            Pdfs.addPage(document, image, "-72 0 0 48 72 0 cm /I Do");
            Pdfs.addScan(document, image).setCropBox(new PDRectangle(18, 24, 36, 24));
            Pdfs.addPage(document, image, "36 0 36 48 re W n 72 0 0 48 0 0 cm /I Do");
            Pdfs.addPage(document, image, "0 0 36 24 re f").setUserUnit(2);
        })) {
            assertThat(IntStream.range(0, 4).mapToObj(page -> quarters(file.page(page))))
                    .containsExactly(".#..", "#.#.", "....", "..#.");
            assertThat(file.size(1)).isEqualTo(new PageSize(36, 24));
            assertThat(file.size(3)).isEqualTo(new PageSize(144, 96));
            assertThat(file.page(3).getWidth()).isEqualTo(400);
        }
    }

    @Test
    void invisibleTextAndWhatLiesBeneathNeedNoDrawing() {
        try (ImageFile file = open(document -> Pdfs.addPage(
                document,
                Pdfs.image(document, "jpeg", CORNER),
                "0 0 72 48 re f q 0 0 72 48 re W n 72 0 0 48 0 0 cm /I Do Q BT /F 9 Tf 3 Tr (text) Tj ET"))) {
            assertThat(file.page(0).getWidth()).isEqualTo(72);
        }
    }

    @Test
    void drawsInkAnnotationsOverAScan() {
        try (ImageFile file = open(document -> {
            PDAnnotationInk ink = new PDAnnotationInk();
            ink.setRectangle(new PDRectangle(36, 0, 36, 24));
            ink.setInkList(new float[][] {{36, 12, 72, 12}});
            ink.setColor(new PDColor(new float[3], PDDeviceRGB.INSTANCE));
            PDBorderStyleDictionary pen = new PDBorderStyleDictionary();
            pen.setWidth(20);
            ink.setBorderStyle(pen);
            Pdfs.addScan(document, Pdfs.image(document, "grey", CORNER)).setAnnotations(List.of(ink));
        })) {
            assertThat(quarters(file.page(0))).isEqualTo("#..#");
        }
    }

    @Test
    void aHugePageIsDrawnSmall() {
        try (ImageFile file =
                open(document -> Pdfs.addPage(document, Pdfs.image(document, "grey", CORNER), "0 0 500000 500000 re f")
                        .setMediaBox(new PDRectangle(1_000_000, 1_000_000)))) {
            BufferedImage page = file.page(0);
            assertThat(page.getWidth() * page.getHeight()).isBetween(4_000_000, BoundedDecoding.KEPT_PIXELS);
            assertThat(quarters(page)).isEqualTo("..#.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ccitt", "jbig2", "png", "tiff"})
    void strokesOfOnePixelSurviveReduction(String kind) {
        BufferedImage scan = new BufferedImage(2480, 3508, BufferedImage.TYPE_BYTE_BINARY);
        Graphics2D pen = scan.createGraphics();
        pen.fillRect(0, 0, 2480, 3508);
        pen.setColor(Color.BLACK);
        pen.drawLine(101, 0, 101, 3507);
        pen.drawLine(0, 201, 2479, 201);
        pen.dispose();
        try (ImageFile file = Set.of("png", "tiff").contains(kind)
                ? ImageFile.open(Pictures.write(folder.resolve("scan"), kind, scan))
                : open(document -> Pdfs.addScan(document, Pdfs.image(document, kind, scan)))) {
            BufferedImage page = file.page(0);
            assertThat(file.size(0)).isEqualTo(new PageSize(2480, 3508));
            assertThat(page.getWidth()).isEqualTo(1240);
            assertThat(page.getRaster().getSample(50, 900, 0)).isCloseTo(127, within(1));
            assertThat(page.getRaster().getSample(900, 100, 0)).isCloseTo(127, within(1));
            assertThat(page.getRaster().getSample(900, 900, 0)).isEqualTo(255);
        }
    }

    @Test
    void keepsColours() {
        BufferedImage red = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        red.setRGB(0, 0, 0xC81E0A);
        try (ImageFile file = ImageFile.open(Pdfs.ofScans(folder.resolve("a.pdf"), red))) {
            assertThat(file.page(0).getRGB(0, 0)).isEqualTo(0xFFC81E0A);
        }
    }

    @Test
    void opensAfterJunkAndWithOnlyAnOwnersPassword() throws IOException {
        Path path = Pdfs.write(folder.resolve("a.pdf"), document -> {
            Pdfs.addScan(document, Pdfs.image(document, "jpeg", CORNER));
            document.protect(new StandardProtectionPolicy("owner", "", new AccessPermission(0)));
        });
        String content = Files.readString(path, StandardCharsets.ISO_8859_1);
        Files.writeString(
                path, "Content-Type: application/pdf\r\n\r\n" + content + "\0\0\n", StandardCharsets.ISO_8859_1);
        try (ImageFile file = ImageFile.open(path)) {
            assertThat(quarters(file.page(0))).isEqualTo("#...");
        }
    }

    @Test
    void readsOnWhenALongEncryptedFileIsOpenedAnew() {
        try (ImageFile file = open(document -> {
            for (int page = 0; page < 20; page++) {
                PDImageXObject image = Pdfs.image(document, "grey", CORNER);
                byte[] samples = new byte[1_000_000];
                Arrays.fill(samples, (byte) page);
                Pdfs.setRaw(image.getCOSObject(), samples);
                image.getCOSObject().removeItem(COSName.FILTER);
                Pdfs.addScan(document, image);
            }
            document.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()));
        })) {
            for (int page = 0; page < 20; page++) {
                assertThat(file.page(page).getRaster().getSample(0, 0, 0)).isEqualTo(page);
            }
        }
    }

    @Test
    void withoutTheServiceItSaysWhatIsNeeded() throws IOException, ReflectiveOperationException {
        Path path = Pdfs.ofScans(folder.resolve("a.pdf"), CORNER);
        URL[] classes = {ImageFile.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader runtime = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
            @Override
            public Enumeration<URL> findResources(String name) {
                return Collections.emptyEnumeration();
            }
        }) {
            Method open = runtime.loadClass(ImageFile.class.getName()).getMethod("open", Path.class);
            assertThatThrownBy(() -> open.invoke(null, path))
                    .hasRootCauseMessage(
                            path + ": to read PDF files, use io.inksieve:inksieve in place of inksieve-runtime");
        }
    }

    /** Whether the middle of each is dark: top left, top right, bottom left, bottom right. */
    static String quarters(BufferedImage page) {
        return IntStream.range(0, 4)
                .map(i -> page.getRGB(page.getWidth() * (1 + i % 2 * 2) / 4, page.getHeight() * (1 + i / 2 * 2) / 4))
                .mapToObj(rgb -> (rgb & 0xFF) < 128 ? "#" : ".")
                .collect(Collectors.joining());
    }

    private ImageFile open(Pdfs.Content content) {
        return ImageFile.open(Pdfs.write(folder.resolve("a.pdf"), content));
    }
}
