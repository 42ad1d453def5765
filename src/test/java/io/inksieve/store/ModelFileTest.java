package io.inksieve.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.Prediction;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.report.ModelSummary;
import io.inksieve.system.BadInputException;
import io.inksieve.system.SetupException;
import io.inksieve.system.Sha256;
import io.inksieve.testing.Cascades;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static final Model MODEL =
            new Model(Cascades.varied(), "seed: 1\n", List.of(new Model.Property("by", "Zoë")));
    private static final Images DIGITS = DrawnDigits.draw(2, 1).images();
    private static final int HEADER = 16;
    private static final int CHECKSUM = 32;

    private Path file;
    private byte[] sound;

    @BeforeEach
    void writeModel(@TempDir Path folder) throws IOException {
        file = folder.resolve("model.inksieve");
        ModelFile.write(file, MODEL);
        sound = Files.readAllBytes(file);
    }

    @Test
    void everyPartComesBackAndIsWrittenToTheSameBytes() {
        Model read = ModelFile.read(file);
        assertThat(read).usingRecursiveComparison().withStrictTypeChecking().isEqualTo(MODEL);
        ModelFile.write(file, read);
        assertThat(file).hasBinaryContent(sound);
    }

    @Test
    void literalThresholdsAndNoFallbackComeBack() {
        Model plain =
                new Model(Cascades.of(MODEL.cascade().members(), MODEL.cascade().stages(), null), "", List.of());
        ModelFile.write(file, plain);
        assertThat(ModelFile.read(file))
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .isEqualTo(plain);
    }

    @Test
    void theFrameIsMagicVersionLengthContentAndChecksum() {
        assertThat(sealed(content())).isEqualTo(sound);
    }

    @Test
    void aFileCutAnywhereAfterItsMagicIsCutShort() {
        for (int length = 8; length < sound.length; length += length < 24 || length > sound.length - 48 ? 1 : 13) {
            assertRefused(Arrays.copyOf(sound, length), "cut short");
        }
    }

    @Test
    void aFlippedBitOrAnAddedByteIsDamage() {
        for (int at = HEADER; at < sound.length; at += 13) {
            byte[] flipped = sound.clone();
            flipped[at] ^= (byte) (1 << (at % 8));
            assertRefused(flipped, "damaged");
        }
        assertRefused(Arrays.copyOf(sound, sound.length + 1), "damaged");
    }

    @Test
    void contentOfTheWrongLengthIsDamageDespiteItsChecksum() {
        assertRefused(sealed(Arrays.copyOf(content(), content().length - 1)), "damaged: its content ends early");
        assertRefused(sealed(Arrays.copyOf(content(), content().length + 1)), "damaged: there are bytes left over");
    }

    @Test
    void aNewerFormatAsksForANewerRelease() {
        assertRefused(ByteBuffer.wrap(sound).putInt(8, ModelFile.VERSION + 1).array(), "needs a newer inksieve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"moment", "geometry", "mlp", "sigmoid", "product", "scheme-2", "max-reject"})
    void anUnknownKindOfPartIsNamedAndAsksForANewerRelease(String kind) {
        String other = "x" + kind.substring(1);
        String text = new String(content(), StandardCharsets.ISO_8859_1).replace(kind, other);
        assertRefused(sealed(text.getBytes(StandardCharsets.ISO_8859_1)), "needs a newer inksieve", other);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "INK", "PK\3\4 an archive, perhaps", "<html>Not found</html>"})
    void aForeignFileIsNotAModel(String text) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), "not an inksieve model");
    }

    @Test
    void aFolderOrAMissingFileIsNamedAsSuch() {
        assertThatThrownBy(() -> ModelFile.read(file.getParent())).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> ModelFile.read(file.resolveSibling("none"))).hasMessageContaining("no such file");
    }

    @Test
    void aPromisedShareThatIsNoNumberIsDamage() {
        byte[] content = content();
        // Three ints of evidence follow the share, then four for an empty record of the training.
        ByteBuffer.wrap(content).putDouble(content.length - 36, Double.NaN);
        assertRefused(sealed(content), "damaged: a number is not finite");
    }

    @Test
    void aModelThatCouldNotBeReadBackDoesNotReplaceTheLastOne() {
        Cascade broken = Cascades.of(
                List.of(Cascades.constant(1, 0, 0)),
                List.of(MODEL.cascade().stages().get(0)),
                null);
        assertThatThrownBy(() -> ModelFile.write(file, new Model(broken, "", List.of())))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll(file.toString(), "not finite");
        assertThat(file).hasBinaryContent(sound);
    }

    @Test
    void fuzzedFilesAreRefused() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] fuzzed = fuzzed(sound, trial % 2 == 0 ? HEADER : sound.length, random);
            if (!Arrays.equals(fuzzed, sound)) {
                assertRefused(fuzzed, "model");
            }
        }
    }

    @Test
    void fuzzedContentWithAValidChecksumIsRefusedOrReadsDigits() throws IOException {
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            refused += isRefusedOrReads(sealed(fuzzed(content(), content().length, random)), 2) ? 1 : 0;
        }
        assertThat(refused).as("both outcomes are tried").isBetween(200, 1800);
    }

    /** Most of this file is weights, so damage is aimed at the fields that follow the name of each part. */
    @Test
    void fuzzedSvmsSomsHmmsInnerViewsAndCombinersAreRefusedOrReadDigits() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources/model-1/mixed.inksieve"));
        byte[] content = Arrays.copyOfRange(whole, HEADER, whole.length - CHECKSUM);
        int[] parts = Pattern.compile("\0(\3svm|\3som|\4hmms|\6tapped|\5fuzzy|\3mlp)")
                .matcher(new String(content, StandardCharsets.ISO_8859_1))
                .results()
                .mapToInt(MatchResult::end)
                .toArray();
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] damaged = content.clone();
            int at = random.nextBoolean()
                    ? parts[random.nextInt(parts.length)] + 4 * random.nextInt(8)
                    : random.nextInt(content.length - 4);
            System.arraycopy(fuzzed(new byte[4], 4, random), 0, damaged, at, 4);
            refused += isRefusedOrReads(sealed(damaged, 1), 9) ? 1 : 0;
        }
        assertThat(refused).as("both outcomes are tried").isBetween(60, 540);
    }

    private boolean isRefusedOrReads(byte[] whole, int lastClass) throws IOException {
        replace(whole);
        try {
            Model model = ModelFile.read(file);
            assertThat(ModelSummary.of(model)).contains("classes");
            for (Prediction prediction : new CascadePredictor(model.cascade()).read(DIGITS)) {
                assertThat(prediction.label()).isBetween(0, lastClass);
                assertThat(prediction.confidence()).isBetween(0.0, 1.0);
            }
            return false;
        } catch (BadInputException clean) {
            return true;
        }
    }

    /** Overwrites one or two words among the first {@code reach} bytes, with extreme counts and floats or with noise. */
    private static byte[] fuzzed(byte[] original, int reach, Random random) {
        int[] words = {
            0, 1, 2, -1, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7F7FFFFF, 0xFF7FFFFF, random.nextInt()
        };
        ByteBuffer bytes = ByteBuffer.wrap(original.clone());
        for (int left = random.nextInt(1, 3); left > 0; left--) {
            bytes.putInt(random.nextInt(reach - 3), words[random.nextInt(words.length)]);
        }
        return bytes.array();
    }

    private byte[] content() {
        return Arrays.copyOfRange(sound, HEADER, sound.length - CHECKSUM);
    }

    private static byte[] sealed(byte[] content) {
        return sealed(content, ModelFile.VERSION);
    }

    private static byte[] sealed(byte[] content, int version) {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + content.length + CHECKSUM);
        bytes.put("INKSIEVE".getBytes(StandardCharsets.US_ASCII))
                .putInt(version)
                .putInt(content.length)
                .put(content);
        return bytes.put(Sha256.digest().digest(Arrays.copyOf(bytes.array(), bytes.position())))
                .array();
    }

    /** Deleting first is much quicker, because some file systems flush a file that is overwritten. */
    private Path replace(byte[] bytes) throws IOException {
        Files.delete(file);
        return Files.write(file, bytes);
    }

    private void assertRefused(byte[] bytes, String... causes) {
        assertThatThrownBy(() -> ModelFile.read(replace(bytes)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContainingAll(causes);
    }
}
