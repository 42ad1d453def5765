package io.inksieve;

import io.inksieve.image.scan.Strip;
import io.inksieve.number.CheckDigit;
import io.inksieve.number.Constraints;
import io.inksieve.number.LabelPattern;
import io.inksieve.number.NumberModel;
import io.inksieve.number.NumberReader;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.NumberModelFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads pictures of whole handwritten numbers, and rejects those it is unsure of.
 *
 * <pre>{@code
 * NumberRecognizer postcodes = NumberRecognizer.builtIn().pattern("\\d{5}");
 * NumberReading reading = postcodes.read(Path.of("postcode.png"));
 * }</pre>
 *
 * <p>A pattern, a check or a comb decides between close readings. A number that clearly breaks one is rejected as written.
 *
 * <p>It is immutable and thread-safe, and works on the calling thread. The methods that add a constraint return a new
 * recogniser, which shares the model. No argument may be null. The message of an {@link IOException} is one line that names the file.
 */
public final class NumberRecognizer {
    /** Schemes of check digits. Later releases may add more. */
    public enum Check {
        /** ISO/IEC 7812, as on payment cards. */
        LUHN,
        /** ISO 7064 MOD 97-10: the whole number leaves 1 when divided by 97. */
        MOD97,
        /** GS1's, as in EAN, UPC and ISBN-13. */
        EAN,
        /** Verhoeff's, which finds every swap of neighbours. */
        VERHOEFF
    }

    private final NumberReader reader;
    private final Constraints constraints;

    private NumberRecognizer(NumberReader reader, Constraints constraints) {
        this.reader = reader;
        this.constraints = constraints;
    }

    /**
     * Loads the built-in model for whole numbers. Each call loads it anew, so keep the result.
     *
     * @throws IOException if neither {@code inksieve-models.jar} nor the full jar is on the class path or module path
     */
    public static NumberRecognizer builtIn() throws IOException {
        return of(Inputs.checked(BuiltInModel::numbers));
    }

    /**
     * Loads a model file.
     *
     * @throws IOException if it cannot be read, is no number model, is damaged, or needs a newer release
     */
    public static NumberRecognizer load(Path model) throws IOException {
        return of(Inputs.checked(() -> NumberModelFile.read(model)));
    }

    /**
     * Loads a model from the rest of a stream, and leaves the stream open.
     *
     * @throws IOException as for {@link #load(Path)}
     */
    public static NumberRecognizer load(InputStream model) throws IOException {
        return of(Inputs.checked(() -> NumberModelFile.read("the stream", model)));
    }

    /**
     * Returns a recogniser of numbers whose whole label, with its separators, matches a regular expression.
     *
     * @throws IllegalArgumentException if it is none
     */
    public NumberRecognizer pattern(String regex) {
        return new NumberRecognizer(
                reader, new Constraints(new LabelPattern(regex), constraints.check(), constraints.cells()));
    }

    /** {@return a recogniser of numbers that end in check digits} */
    public NumberRecognizer check(Check scheme) {
        return new NumberRecognizer(
                reader, new Constraints(constraints.pattern(), CheckDigit.valueOf(scheme.name()), constraints.cells()));
    }

    /**
     * Returns a recogniser of pictures that a comb of so many cells fills, with at most a digit in each; with 0, of any picture.
     *
     * @throws IllegalArgumentException unless it is from 0 to 40
     */
    public NumberRecognizer cells(int cells) {
        return new NumberRecognizer(reader, new Constraints(constraints.pattern(), constraints.check(), cells));
    }

    /** Reads one image, which it neither changes nor keeps. */
    public NumberReading read(BufferedImage image) {
        return new NumberReading(reader.read(Strip.of(image, constraints.cells()), constraints));
    }

    /**
     * Reads an image file, telling its format by its content and obeying its EXIF orientation.
     *
     * @throws IOException if it cannot be read or decoded, is over the limit on pixels, or has several pages
     */
    public NumberReading read(Path image) throws IOException {
        return read(Inputs.checked(() -> Inputs.onlyPage(image)));
    }

    /**
     * Reads every page of an image file, in order.
     *
     * @throws IOException if any page cannot be read or decoded, or is over the limit on pixels
     */
    public List<NumberReading> readPages(Path image) throws IOException {
        return Inputs.checked(() -> Inputs.pages(image, this::read));
    }

    private static NumberRecognizer of(NumberModel model) {
        return new NumberRecognizer(new NumberReader(model), Constraints.NONE);
    }
}
