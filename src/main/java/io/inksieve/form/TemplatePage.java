package io.inksieve.form;

import io.inksieve.form.align.Aligner;
import io.inksieve.form.align.Cutout;
import io.inksieve.form.align.Homography;
import io.inksieve.form.align.Layout;
import io.inksieve.form.align.Rect;
import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The page of a template, opened and made ready to align with.
 *
 * @param picture null for a template that has only its grid
 */
record TemplatePage(@Nullable BufferedImage picture, Layout layout, Aligner aligner) {
    /** Of the page's longer side. A smaller box holds nothing legible, and is most likely in other units. */
    private static final double LEAST_BOX = 0.002;

    static TemplatePage of(Form form) {
        Template template = form.template();
        String page = template.page();
        if (page == null && template.align() != Template.Alignment.FRAME) {
            throw form.error("missing key 'page'; only a template with 'align: frame' can do without");
        } else if (page == null && (template.blank() || !template.identifiers().isEmpty())) {
            throw form.error("'blank' and 'identifiers' need a 'page'");
        }
        try {
            if (page == null) {
                Rect around = form.fields().stream()
                        .map(FormField::box)
                        .reduce(Rect::union)
                        .orElseThrow();
                Layout layout = layout(form, template.frame() == null ? around : Rect.of(template.frame()));
                return new TemplatePage(null, layout, Aligner.byRules(layout));
            }
            try (ImageFile file = ImageFile.open(form.file(page))) {
                BufferedImage picture = file.page(0);
                Layout layout = layout(
                        form, new Rect(0, 0, file.size(0).width(), file.size(0).height()));
                return new TemplatePage(
                        picture,
                        layout,
                        template.align() == Template.Alignment.FRAME
                                ? Aligner.byFrame(picture, layout)
                                : Aligner.byFeatures(picture, layout));
            } catch (BadInputException fault) {
                throw form.error("page " + fault.getMessage());
            }
        } catch (IllegalArgumentException fault) {
            throw form.error(fault.getMessage());
        }
    }

    /** A box as the template's own page shows it. */
    Cutout cut(Rect box) {
        BufferedImage page = Objects.requireNonNull(picture);
        return Cutout.of(
                page,
                box,
                Homography.of(
                        page.getWidth() / layout.page().width(),
                        page.getHeight() / layout.page().height(),
                        0,
                        0));
    }

    private static Layout layout(Form form, Rect page) {
        Template template = form.template();
        form.fields().forEach(field -> requireOn(page, field.box(), "field '" + field.name() + "'"));
        List<Rect> identifiers = template.identifiers().stream().map(Rect::of).toList();
        identifiers.forEach(box -> requireOn(page, box, "an identifier"));
        Rect frame = template.frame() == null ? null : Rect.of(template.frame());
        if (frame != null) {
            requireOn(page, frame, "the frame");
        }
        return new Layout(page, form.fields().stream().map(FormField::box).toList(), frame, identifiers);
    }

    private static void requireOn(Rect page, Rect box, String what) {
        double least = LEAST_BOX * Math.max(page.width(), page.height());
        String size = Math.round(page.width()) + " by " + Math.round(page.height());
        if (!page.grown(least).contains(box)) {
            throw new IllegalArgumentException(what + " reaches beyond the page, which is " + size);
        } else if (Math.min(box.width(), box.height()) < least) {
            throw new IllegalArgumentException(what + " is too small to read, on a page of " + size);
        }
    }
}
