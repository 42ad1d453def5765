package io.inksieve.cli;

import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.form.Form;
import io.inksieve.form.FormReader;
import io.inksieve.image.file.ImageFile;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberReader;
import io.inksieve.output.ReadFormat;
import io.inksieve.recognition.ScanReader;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "read",
        description = {
            "Read images of single characters, whole numbers or forms, and reject the unclear ones.",
            "An unreadable file gets its line, the rest are still read, and the exit status is 2."
        },
        footer = {
            "",
            "Examples:",
            "  inksieve read --format json photo.jpg scans/",
            "  inksieve read --number --check luhn card.png",
            "  inksieve read --form template.yaml --format csv scans.pdf"
        })
final class ReadCommand extends BaseCommand {
    @Mixin
    private ModelOption model = new ModelOption();

    @Mixin
    private NumberOptions numbers = new NumberOptions();

    @Option(
            names = "--form",
            paramLabel = "TEMPLATE",
            description = "Each image is a page of the form that this YAML file describes.")
    private @Nullable Path template;

    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            description = "One line an image or field; text by default.")
    private ReadFormat format = ReadFormat.TEXT;

    @Option(names = "--glyphs", paramLabel = "DIR", description = "Save what the model saw there, as PNG files.")
    private @Nullable Path glyphs;

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Parameters(
            paramLabel = "FILE_OR_FOLDER",
            arity = "1..*",
            description =
                    "Image files, folders of them, or CSV, IDX or NumPy files with an image a row. A pipe will do, and"
                            + " - is standard input.")
    private List<Path> inputs = List.of();

    @Override
    public Integer call() {
        Form form = template == null ? null : Form.load(template);
        ReadSubject<?> subject = form == null ? subject() : subject(form);
        OverwriteGuard guard = model.guard();
        inputs.forEach(guard::input);
        if (form != null) {
            form.files().forEach(guard::input);
        }
        try (Workers workers = new Workers(ImageFile.affordable(threads.count()))) {
            ReadOutput output =
                    new ReadOutput(out(), format, glyphs == null ? null : new GlyphFolder(glyphs, guard), form);
            ReadQueue<?> queue = new ReadQueue<>(subject, workers, output, progress());
            inputs.forEach(queue::add);
            queue.finish();
            if (output.failures() > 0) {
                throw new BadInputException(output.failures() + " of " + output.images() + " could not be read");
            }
        }
        return 0;
    }

    private ReadSubject<?> subject() {
        if (!numbers.areWanted(model)) {
            return new CharacterSubject(new ScanReader(model.load().cascade()));
        }
        Constraints constraints = numbers.constraints();
        return new NumberSubject(new NumberReader(numbers.load(model, progress())), constraints);
    }

    private ReadSubject<?> subject(Form form) {
        if (numbers.areGiven()) {
            throw new BadInputException(
                    "--number, --pattern, --check and --cells do not go with --form; the template says them for each field");
        }
        return new FormSubject(new FormReader(form, model.file()), glyphs != null);
    }
}
