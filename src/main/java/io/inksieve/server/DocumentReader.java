package io.inksieve.server;

import io.inksieve.form.FieldAnswer;
import io.inksieve.image.file.ImageFile;
import io.inksieve.output.ReadFormat;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.Pages;
import io.inksieve.system.BadInputException;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the pages of a stored document into what the store keeps of them. */
final class DocumentReader implements AutoCloseable {
    private final Document document;
    private final Path path;
    private final Readers.Loaded loaded;
    private final Decoding decoding;
    private final Audit audit;
    private final ImageFile file;

    DocumentReader(Document document, Path path, Readers.Loaded loaded, Decoding decoding, Audit audit) {
        this.document = document;
        this.path = path;
        this.loaded = loaded;
        this.decoding = decoding;
        this.audit = audit;
        file = ImageFile.open(path);
    }

    /** Reads page {@code number}, from 1. One that cannot be decoded has an error instead of fields. */
    Pages.NewPage read(int number) {
        try {
            return decoding.run(() -> {
                BufferedImage page = file.page(number - 1);
                PageReader.Result result = loaded.reader().read(page);
                return new Pages.NewPage(
                        number,
                        loaded.models(),
                        result.fields().stream()
                                .map(field -> row(field, page, number))
                                .toList(),
                        result.error());
            });
        } catch (BadInputException fault) {
            return new Pages.NewPage(number, loaded.models(), List.of(), Decoding.cause(fault, path));
        }
    }

    @Override
    public void close() {
        file.close();
    }

    private Pages.NewField row(PageReader.Field field, BufferedImage page, int number) {
        List<Double> shares = IntStream.range(0, field.outline().size())
                .mapToObj(
                        i -> Math.rint(1e5 * field.outline().get(i) / (i % 2 == 0 ? page.getWidth() : page.getHeight()))
                                / 1e5)
                .toList();
        FieldAnswer answer = field.answer();
        return new Pages.NewField(
                field.name(),
                field.type(),
                field.cells(),
                answer.label(),
                answer.confidence(),
                answer.reason(),
                ReadFormat.JSON.line(field.line()),
                Http.json(shares),
                audit.draws(document.sha256(), number, field.name()),
                ByteBuffer.wrap(Encoding.png(field.picture())));
    }
}
