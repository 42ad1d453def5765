package io.inksieve;

import java.util.function.Consumer;
import io.inksieve.image.file.ImageFile;
import java.util.List;
import java.awt.image.BufferedImage;
import io.inksieve.form.FormReader;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.io.IOException;
import io.inksieve.form.PageAnswer;
import java.util.Objects;
import io.inksieve.form.Form;
/**
 * Reads pages of the form that a template describes, scanned or photographed, and says which fields need a person.
 *
 * <pre>{@code
 * FormRecognizer orders = FormRecognizer.load(Path.of("template.yaml"));
 * orders.readPages(Path.of("stack.pdf"), page -> System.out.println(page.fields()));
 * }</pre>
 *
 * <p>It is part of the full product, and not of the runtime jar. It is immutable and thread-safe, and works on the calling
 * thread. No argument may be null. The message of an {@link IOException} is one line that names the file.
 */
public final class FormRecognizer {
    private final FormReader reader;

    private FormRecognizer(FormReader reader) {
        this.reader = reader;
    }

    /**
     * Loads a template, with its page and models.
     *
     * @throws IOException if any of them cannot be read or has a mistake
     */
    public static FormRecognizer load(Path template) throws IOException {
        return Inputs.checked(() -> new FormRecognizer(new FormReader(Form.load(template), null)));
    }

    /**
     * Loads a template, and a model to take the place of the built-in one of its kind.
     *
     * @throws IOException as for {@link #load(Path)}
     */
    public static FormRecognizer load(Path template, Path model) throws IOException {
        return Inputs.checked(() -> new FormRecognizer(new FormReader(Form.load(template), Objects.requireNonNull(model))));
    }

    /** Reads one page, which it neither changes nor keeps. */
    public FormReading read(BufferedImage page) {
        return new FormReading(reader.read(page));
    }

    /**
     * Reads an image or PDF of one page.
     *
     * @throws IOException if it cannot be read or decoded, is over the limit on pixels, or has several pages
     */
    public FormReading read(Path page) throws IOException {
        return read(Inputs.checked(() -> Inputs.onlyPage(page)));
    }

    /**
     * Reads every page of an image or PDF in order, and holds only one at a time. A page that cannot be decoded is given
     * with its {@linkplain FormReading#error() error}, and the rest are still read.
     *
     * @throws IOException if the file cannot be opened
     */
    public void readPages(Path document, Consumer<FormReading> each) throws IOException {
        try (ImageFile file = Inputs.checked(() -> ImageFile.open(document))) {
            for (int page = 0; page < file.pages(); page++) {
                each.accept(read(file, page));
            }
        }
    }

    private FormReading read(ImageFile file, int page) {
        try {
            return read(file.page(page));
        } catch (BadInputException fault) {
            return new FormReading(new PageAnswer(List.of(), fault.getMessage()));
        }
    }
}
