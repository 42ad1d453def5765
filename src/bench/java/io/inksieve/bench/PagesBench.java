package io.inksieve.bench;

import io.inksieve.report.markup.TextTable;
import java.util.function.Predicate;
import io.inksieve.form.Form;
import java.io.IOException;
import io.inksieve.report.markup.Formats;
import io.inksieve.pdf.Pdfs;
import io.inksieve.form.RealForms;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import io.inksieve.system.Environment;
import java.nio.file.Path;
import java.nio.file.Files;
import io.inksieve.testing.Photos;
import java.util.stream.IntStream;
import io.inksieve.form.FormReader;
import io.inksieve.form.PageAnswer;
import java.util.List;
import io.inksieve.form.Templates;
import io.inksieve.image.file.ImageFile;
/** {@code make bench ARGS=pages}: real forms and photos of grids, read with templates. */
final class PagesBench {
    private static final int PHOTOS_A_FORM = 5;
    private static final int TIMED_PAGES = 1000;

    private PagesBench() {}

    static void run() {
        Path numbers = Environment.current().data().resolve("numbers");
        Path template = numbers.resolve("election-forms/template.yaml");
        try {
            List<RealForms.Page> forms = RealForms.elections(numbers.resolve("election-forms"));
            FormReader reader = new FormReader(Form.load(template), null);
            TextTable table = new TextTable(1, "pages", "fields", "accepted, right", "accepted, wrong", "rejected", "pages unread");
            row(table, "election forms", forms, read(reader, forms), label -> true);
            List<RealForms.Page> turned = forms.stream().map(form -> form.with(Photos.turned(form.picture(), 2))).toList();
            row(table, "upside down", turned, read(reader, turned), label -> true);
            for (int round = 0; round < PHOTOS_A_FORM; round++) {
                int first = round * forms.size();
                List<RealForms.Page> photos = IntStream.range(0, forms.size()).mapToObj(i -> forms.get(i).with(Photos.photographed(forms.get(i).picture(), first + i))).toList();
                row(table, "simulated photos " + (round + 1), photos, read(reader, photos), label -> true);
            }
            Path folder = Files.createDirectories(Path.of("target/bench-pages"));
            try (ImageFile pdf = ImageFile.open(stack(folder.resolve("forms.pdf"), numbers, forms, forms.size()))) {
                List<RealForms.Page> pages = IntStream.range(0, forms.size()).mapToObj(i -> forms.get(i).with(pdf.page(i))).toList();
                row(table, "one PDF", pages, read(reader, pages), label -> true);
            }
            List<RealForms.Page> grids = RealForms.sudokus(numbers.resolve("sudoku-photos/test"));
            List<PageAnswer> cells = read(new FormReader(Form.of(Templates.parse("sudoku", RealForms.SUDOKU), numbers), null), grids);
            row(table, "sudoku: digits", grids, cells, label -> label.matches("[0-9]"));
            row(table, "sudoku: empty cells", grids, cells, String::isEmpty);
            row(table, "sudoku: pencilled notes", grids, cells, "?"::equals);
            System.out.println(table);
            time(template, stack(folder.resolve("thousand.pdf"), numbers, forms, TIMED_PAGES));
        } catch (IOException | InterruptedException fault) {
            throw new IllegalStateException(fault);
        }
    }

    /** The whole command, with the start of its JVM. */
    private static void time(Path template, Path pdf) throws IOException, InterruptedException {
        Path csv = pdf.resolveSibling("thousand.csv");
        ProcessBuilder command = new ProcessBuilder("bin/inksieve", "read", "--form", template.toString(), "--format", "csv", pdf.toString())
                .redirectOutput(csv.toFile()).redirectError(pdf.resolveSibling("thousand.log").toFile());
        command.environment().put("INKSIEVE_JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        int status = command.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        int rows = Files.readAllLines(csv).size() - 1;
        System.out.println(rows + " pages of one PDF in a 512 MB heap: exit status " + status + ", " + Formats.fixed(seconds, 1) + " s, " + Formats.fixed(rows / seconds, 1) + " pages a second");
    }

    /** Each page has its own copy of a form's JPEG. */
    private static Path stack(Path file, Path numbers, List<RealForms.Page> forms, int pages) {
        return Pdfs.write(file, document -> {
            for (int page = 0; page < pages; page++) {
                Path jpeg = numbers.resolve("election-forms").resolve(forms.get(page % forms.size()).name());
                Pdfs.addScan(document, JPEGFactory.createFromByteArray(document, Files.readAllBytes(jpeg)));
            }
        });
    }

    private static List<PageAnswer> read(FormReader reader, List<RealForms.Page> pages) {
        return pages.parallelStream().map(page -> reader.read(page.picture())).toList();
    }

    private static void row(TextTable table, String name, List<RealForms.Page> pages, List<PageAnswer> answers, Predicate<String> counted) {
        RealForms.Score score = RealForms.score(pages, answers, counted);
        table.row(name, "" + score.fields(), "" + score.right(), "" + score.wrong().size(), "" + score.rejected().size(), "" + score.unread().size());
    }
}
