package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.cascade.Prediction;
import io.inksieve.image.Images;
import io.inksieve.metrics.Evaluation;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pictures of the images that were read wrongly or rejected. */
final class Gallery {
    private static final int MOST_PICTURES = 60;
    private static final int LONGEST_SIDE = 64;

    private final Evaluation evaluation;
    private final List<Prediction> predictions;

    Gallery(Evaluation evaluation) {
        this.evaluation = evaluation;
        predictions = evaluation.predictions();
    }

    Html wrong() {
        return section("Accepted, but wrong", i -> predictions.get(i).accepted() && !evaluation.isRight(i), true);
    }

    Html rejected() {
        return section("Rejected", i -> !predictions.get(i).accepted(), false);
    }

    private Html section(String title, IntPredicate belongs, boolean mostConfidentFirst) {
        List<Integer> images = IntStream.range(0, evaluation.size())
                .filter(belongs)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> (mostConfidentFirst ? -1 : 1) * predictions.get(i).confidence()))
                .toList();
        String extent =
                images.size() > MOST_PICTURES ? MOST_PICTURES + " of " + count(images.size()) : "All " + images.size();
        String caption = images.isEmpty()
                ? "None."
                : extent + ", the " + (mostConfidentFirst ? "surest" : "least sure")
                        + " first: true class → best guess, confidence, and index in the data.";
        List<Html> tiles = images.stream().limit(MOST_PICTURES).map(this::tile).toList();
        return Html.section(title, true, caption, Html.of("<div class='gallery'>{}</div>", tiles));
    }

    private Html tile(int image) {
        List<String> names = evaluation.cascade().classes();
        Prediction prediction = predictions.get(image);
        return Html.of(
                "<figure><img alt='image {}' src='data:image/png;base64,{}'><figcaption><b><bdi>{}</bdi> → "
                        + "<bdi class='{}'>{}</bdi></b>{}%<br>#{}</figcaption></figure>\n",
                image,
                Base64.getEncoder().encodeToString(png(evaluation.data().images(), image, LONGEST_SIDE)),
                names.get(evaluation.truth()[image]),
                evaluation.isRight(image) ? "good" : "bad",
                prediction.label() == Prediction.NONE ? "blank" : names.get(prediction.label()),
                Formats.fixed(100 * prediction.confidence(), 1),
                image);
    }

    /** Dark ink on white. A large image shrinks, keeping the darkest of each block so that thin strokes survive. */
    static byte[] png(Images images, int image, int longestSide) {
        int block = (Math.max(images.width(), images.height()) - 1) / longestSide + 1;
        int width = (images.width() - 1) / block + 1;
        int height = (images.height() - 1) / block + 1;
        int[] ink = new int[width * height];
        for (int i = 0; i < images.area(); i++) {
            int at = i / images.width() / block * width + i % images.width() / block;
            ink[at] = Math.max(ink[at], images.pixels()[image * images.area() + i] & 0xFF);
        }
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        int[] greys = IntStream.of(ink).map(level -> 255 - level).toArray();
        picture.getRaster().setPixels(0, 0, width, height, greys);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", out);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }
}
