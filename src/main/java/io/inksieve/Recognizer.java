package io.inksieve;

import io.inksieve.cascade.Model;
import io.inksieve.image.scan.Scan;
import io.inksieve.recognition.ScanReader;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.ModelFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads images of single handwritten characters, and rejects those it is unsure of.
 *
 * <pre>{@code
 * Recognizer recognizer = Recognizer.builtIn();
 * Reading reading = recognizer.read(Path.of("digit.png"));
 * if (reading.accepted()) {
 *     System.out.println(reading.label().orElseThrow());
 * }
 * }</pre>
 *
 * <p>An image may have any size, any colours and either polarity: the ink is found and normalised here.
 *
 * <p>A recogniser is immutable and thread-safe, holds nothing to close, and works on the calling thread. A reading does
 * not depend on the thread or on the other images in a batch. No argument may be null. The message of an {@link
 * IOException} is one line that names the file.
 */
public final class Recognizer {
    private final ScanReader reader;

    private Recognizer(Model model) {
        reader = new ScanReader(model.cascade());
    }

    /**
     * Loads the built-in model, which reads the digits 0 to 9. Each call loads it anew, so keep the result.
     *
     * @throws IOException if neither {@code inksieve-models.jar} nor the full jar is on the class path or module path
     */
    public static Recognizer builtIn() throws IOException {
        return new Recognizer(Inputs.checked(BuiltInModel::digits));
    }

    /**
     * Loads a model file.
     *
     * @throws IOException if it cannot be read, is no model, is damaged, or needs a newer release
     */
    public static Recognizer load(Path model) throws IOException {
        return Inputs.checked(() -> new Recognizer(ModelFile.read(model)));
    }

    /**
     * Loads a model from the rest of a stream, such as a class path resource, and leaves the stream open.
     *
     * @throws IOException as for {@link #load(Path)}
     */
    public static Recognizer load(InputStream model) throws IOException {
        return Inputs.checked(() -> new Recognizer(ModelFile.read("the stream", model)));
    }

    /** {@return the labels that this recogniser can give, as an unmodifiable list} */
    public List<String> classes() {
        return reader.classes();
    }

    /** Reads one image, which it neither changes nor keeps. */
    public Reading read(BufferedImage image) {
        return read(List.of(image)).get(0);
    }

    /** Reads a batch of images, which is faster than one at a time, and returns their readings in the same order. */
    public List<Reading> read(List<? extends BufferedImage> images) {
        return readings(images.stream().map(Scan::of).toList());
    }

    /**
     * Reads an image file, telling its format by its content and obeying its EXIF orientation.
     *
     * @throws IOException if it cannot be read or decoded, is over the limit on pixels, or has several pages
     * @see #readPages
     */
    public Reading read(Path image) throws IOException {
        return readFiles(List.of(image)).get(0);
    }

    /**
     * Reads a batch of image files, and returns their readings in the same order.
     *
     * @throws IOException for the first file that {@link #read(Path)} would refuse
     */
    public List<Reading> readFiles(List<? extends Path> images) throws IOException {
        return Inputs.checked(() -> readings(
                images.stream().map(image -> Scan.of(Inputs.onlyPage(image))).toList()));
    }

    /**
     * Reads every page of an image file, in order. Only a TIFF can have more than one.
     *
     * @throws IOException if any page cannot be read or decoded, or is over the limit on pixels
     */
    public List<Reading> readPages(Path image) throws IOException {
        return Inputs.checked(() -> readings(Inputs.pages(image, Scan::of)));
    }

    private List<Reading> readings(List<Scan> scans) {
        return reader.read(scans).stream().map(Reading::new).toList();
    }
}
