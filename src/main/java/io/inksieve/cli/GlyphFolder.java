package io.inksieve.cli;

import io.inksieve.data.format.PathText;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.image.Images;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.IoErrors;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Where {@code read --glyphs} saves the images that the model was given. */
record GlyphFolder(Path folder, OverwriteGuard guard) {
    private static final int LONGEST_STEM = 80;

    GlyphFolder {
        AtomicFile.requireWritable(folder);
    }

    /** The number of its line in the output keeps apart pages, and files of one name from several folders. */
    Path save(long line, Path source, Images glyph) {
        String stem = PathText.name(source).replaceFirst("\\.[^.]*$", "").replaceAll("[^\\w-]+", "_");
        Path file = folder.resolve(String.format(Locale.ROOT, "%06d-%." + LONGEST_STEM + "s.png", line, stem));
        guard.check(file);
        BufferedImage image = new BufferedImage(glyph.width(), glyph.height(), BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setDataElements(0, 0, glyph.width(), glyph.height(), glyph.pixels());
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException fault) {
            throw IoErrors.unwritable(file, fault);
        }
        AtomicFile.write(file, png.toByteArray());
        return file;
    }
}
