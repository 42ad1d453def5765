package io.inksieve.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Fingerprints;
import io.inksieve.image.Images;
import io.inksieve.image.scan.Scan;
import io.inksieve.math.RandomStream;
import io.inksieve.testing.Prerequisites;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RescaleOp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupsTest {
    private static final DataSet DIGITS = DrawnDigits.draw(600, 1);

    @Test
    void picturesThatWereResavedShiftedRescaledOrDimmedAreCopies() throws IOException {
        int[] found = new int[5];
        for (int image = 0; image < 40; image++) {
            BufferedImage picture = redrawn(picture(image), 4, 0);
            ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
            ImageIO.write(picture, "jpg", jpeg);
            List<BufferedImage> variants = List.of(
                    ImageIO.read(new ByteArrayInputStream(jpeg.toByteArray())),
                    redrawn(picture, 1, 1),
                    redrawn(picture, 0.75, 0),
                    redrawn(picture, 1.5, 0),
                    new RescaleOp(0.8f, 10, null).filter(picture, null));
            Fingerprints original = Fingerprints.of(Scan.of(picture).image());
            for (int kind = 0; kind < found.length; kind++) {
                found[kind] += original.matches(
                                0, Fingerprints.of(Scan.of(variants.get(kind)).image()), 0)
                        ? 1
                        : 0;
            }
        }
        assertThat(IntStream.of(found)).allMatch(count -> count >= 37);
    }

    @Test
    void noTwoOfMnistsTestImagesAreCopies() {
        Images images = DataSources.at(Prerequisites.data("mnist")).labelled().images();
        assertThat(Groups.ofCopies(images).firsts()).hasSize(images.count());
    }

    @Test
    void theIndexFindsWhatComparingAllPairsDoes() {
        Random random = new Random(1);
        Fingerprints cloud =
                fingerprints(1500, (image, dimension) -> dimension < 4 ? random.nextInt(60) - 30 : random.nextInt(3));
        FingerprintIndex index = new FingerprintIndex(cloud);
        for (int image = 0; image < cloud.count(); image++) {
            int asked = image;
            assertThat(index.copiesOf(cloud, asked))
                    .containsExactlyInAnyOrder(IntStream.range(0, cloud.count())
                            .filter(other -> cloud.matches(asked, cloud, other))
                            .toArray());
        }
    }

    @Test
    void aChainOfSimilarImagesIsNotOneGroup() {
        Fingerprints chain = fingerprints(9, (image, dimension) -> dimension == 0 ? 8 * image : 0);
        assertThat(Groups.ofCopies(chain).ids()).containsExactly(0, 0, 0, 3, 3, 3, 6, 6, 6);
    }

    @Test
    void aCopyJoinsTwoWritersAndABlankDoesNot() {
        DataSet data = withWriters(DIGITS.select(new int[] {0, 1, 2, 1, 3, 4}), image -> image / 2);
        assertThat(Groups.of(data).ids()).containsExactly(0, 0, 0, 0, 4, 4);
        assertThat(Groups.ofCopies(new Images(4, 4, new byte[32])).ids()).containsExactly(0, 1);
    }

    @Test
    void everySplitKeepsGroupsWholeAndFitsEveryClass() {
        Random random = new Random(2);
        for (int seed = 0; seed < 40; seed++) {
            int writers = 1 + random.nextInt(30);
            DataSet drawn = DIGITS.select(random.ints(20 + random.nextInt(200), 0, 20 + random.nextInt(580))
                    .toArray());
            DataSet data = withWriters(drawn, image -> random.nextInt(writers));
            GroupedSplit split = GroupedSplit.of(data, RandomStream.of(seed, "test"), 0.2, 0.3);
            int[] ids = (split.byWriter() ? Groups.of(data) : Groups.ofCopies(data.images())).ids();
            assertThat(split.parts().stream()
                            .flatMapToInt(IntStream::of)
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, data.size()).toArray());
            assertThat(split.parts().stream()
                            .flatMapToInt(part ->
                                    IntStream.of(part).map(image -> ids[image]).distinct()))
                    .doesNotHaveDuplicates();
            assertThat(data.select(split.fit()).labels()).contains(data.labels());
        }
    }

    @Test
    void writersAreHeldOutWholeIfThereAreEnough() {
        GroupedSplit many = GroupedSplit.of(withWriters(DIGITS, image -> image / 30), RandomStream.of(1, "test"), 0.25);
        assertThat(IntStream.of(many.heldOut(0)).map(image -> image / 30).distinct())
                .hasSize(5);
        assertThat(many.heldOut(0)).hasSize(150);
        GroupedSplit few = GroupedSplit.of(withWriters(DIGITS, image -> image / 200), RandomStream.of(1, "test"), 0.25);
        assertThat(few.byWriter()).isFalse();
        assertThat(few.heldOut(0)).hasSizeBetween(140, 150);
    }

    @Test
    void aFolderOfCopiesIsTestedOnImagesThatItDoesNotTrainOn(@TempDir Path folder) throws IOException {
        for (int file = 0; file < 100; file++) {
            Path label = Files.createDirectories(folder.resolve(DIGITS.classes().get(DIGITS.labels()[file % 20])));
            ImageIO.write(
                    picture(file % 20), "png", label.resolve(file + ".png").toFile());
        }
        DataSource source = DataSources.at(folder);
        assertThat(source.training().size() + source.test().orElseThrow().size())
                .isEqualTo(100);
        assertThat(leaks(source)).isZero();
        assertThat(leaks(new ConcatDataSource(List.of(source)).ungrouped())).isPositive();
    }

    private static long leaks(DataSource source) {
        FingerprintIndex training =
                new FingerprintIndex(Fingerprints.of(source.training().images()));
        Fingerprints test = Fingerprints.of(source.test().orElseThrow().images());
        return IntStream.range(0, test.count())
                .filter(image -> training.hasCopyOf(test, image))
                .count();
    }

    private static DataSet withWriters(DataSet data, IntUnaryOperator writer) {
        return data.with(IntStream.range(0, data.size())
                .mapToObj(image -> new SampleMetadata("w" + writer.applyAsInt(image), false))
                .toList());
    }

    /** With a tolerance of 10. */
    private static Fingerprints fingerprints(int count, IntBinaryOperator coordinate) {
        int size = Fingerprints.DIMENSIONS + 1;
        byte[] bytes = new byte[count * size];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (i % size == Fingerprints.DIMENSIONS ? 100 : coordinate.applyAsInt(i / size, i % size));
        }
        return new Fingerprints(bytes);
    }

    private static BufferedImage picture(int image) {
        Images images = DIGITS.images();
        BufferedImage picture = new BufferedImage(images.width(), images.height(), BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < images.area(); i++) {
            picture.setRGB(
                    i % images.width(),
                    i / images.width(),
                    0x10101 * (255 - (images.pixels()[image * images.area() + i] & 0xFF)));
        }
        return picture;
    }

    private static BufferedImage redrawn(BufferedImage picture, double scale, int shift) {
        int side = (int) (scale * picture.getWidth());
        BufferedImage copy = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = copy.createGraphics();
        graphics.fillRect(0, 0, side, side);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(picture, shift, shift, side, side, null);
        graphics.dispose();
        return copy;
    }

    /** Twenty writers of ten images, each of whom has one image like the next writer's. */
    @Test
    void likenessesThatChainAllWritersStillLeaveASplitByWriter() {
        int[] copies = IntStream.range(0, 200)
                .map(image -> image % 10 == 0 && image > 0 ? image - 1 : image)
                .toArray();
        List<SampleMetadata> writers = IntStream.range(0, 200)
                .mapToObj(image -> new SampleMetadata("w" + image / 10, false))
                .toList();

        GroupedSplit split = GroupedSplit.of(new Groups(copies), writers, new RandomStream(1), 0.1, 0.35);

        assertThat(split.byWriter()).isTrue();
        assertThat(split.heldOut(1).length).isBetween(60, 80);
        for (int[] part : split.parts()) {
            assertThat(part)
                    .contains(IntStream.of(part).map(image -> copies[image]).toArray());
        }
    }
}
