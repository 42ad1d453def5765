package io.inksieve.cli;

import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.image.file.ImageFile;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberReader;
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
            "Read images of single characters or of whole numbers, and reject the unclear ones.",
            "An unreadable file gets its line, the rest are still read, and the exit status is 2."
        },
        footer = {
            "",
            "Examples:",
            "  inksieve read --format json photo.jpg scans/",
            "  inksieve read --number --check luhn card.png"
        })
final class ReadCommand extends BaseCommand {
    @Mixin
    private ModelOption model = new ModelOption();

    @Mixin
    private NumberOptions numbers = new NumberOptions();

    @Option(names = "--format", paramLabel = "text|json|csv", description = "One line an image; text by default.")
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
        ReadSubject<?> subject = subject();
        OverwriteGuard guard = model.guard();
        inputs.forEach(guard::input);
        try (Workers workers = new Workers(ImageFile.affordable(threads.count()))) {
            ReadOutput output = new ReadOutput(out(), format, glyphs == null ? null : new GlyphFolder(glyphs, guard));
            ReadQueue<?> queue = new ReadQueue<>(subject, workers, output);
            inputs.forEach(queue::add);
            queue.finish();
            if (output.failures() > 0) {
                throw new BadInputException(output.failures() + " of " + output.lines() + " could not be read");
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
}
