package io.inksieve.cli;

import io.inksieve.form.FormReader;
import io.inksieve.form.PageAnswer;
import io.inksieve.image.Images;
import io.inksieve.output.Lines;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Reads each image as a page of a form. All the work is done as the page is decoded, so that only its lines are kept. */
record FormSubject(FormReader reader, boolean keepsGlyphs) implements ReadSubject<List<ReadSubject.Line>> {
    @Override
    public List<Line> of(BufferedImage picture) {
        PageAnswer page = reader.read(picture);
        if (page.error() != null) {
            throw new BadInputException(page.error());
        }
        return page.fields().stream()
                .map(each -> new Line(
                        Lines.field(each.field().name(), each.answer()), keepsGlyphs ? grey(each.picture()) : null))
                .toList();
    }

    /** A page takes long enough for results to be worth printing soon. */
    @Override
    public int batch() {
        return 12;
    }

    @Override
    public List<List<Line>> read(List<List<Line>> batch, Workers workers) {
        return batch;
    }

    private static Images grey(BufferedImage picture) {
        BufferedImage grey = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D canvas = grey.createGraphics();
        canvas.drawImage(picture, 0, 0, null);
        canvas.dispose();
        return new Images(grey.getWidth(), grey.getHeight(), (byte[])
                grey.getRaster().getDataElements(0, 0, grey.getWidth(), grey.getHeight(), null));
    }
}
