package io.inksieve.report;

import io.inksieve.image.Images;
import io.inksieve.metrics.MisreadSheet;
import io.inksieve.report.markup.Html;
import java.util.Base64;
import java.util.List;

/** Draws a sheet of misread images. */
final class MisreadPicture {
    private static final int LONGEST_SIDE = 64;

    private MisreadPicture() {}

    static Html html(MisreadSheet sheet, String title) {
        String extent = sheet.tiles().size() < sheet.errors()
                ? "The first " + sheet.tiles().size() + " of "
                : "All ";
        String caption = sheet.errors() == 0
                ? sheet.stage() + " misreads no test image."
                : extent + sheet.errors() + " that " + sheet.stage()
                        + " misreads: true class → best guess, and index in the test set, from 0.";
        List<Html> tiles = sheet.tiles().stream().map(tile -> tile(sheet, tile)).toList();
        return Html.section(title, true, caption, Html.of("<div class='gallery'>{}</div>", tiles));
    }

    private static Html tile(MisreadSheet sheet, MisreadSheet.Tile tile) {
        byte[] png = Gallery.png(new Images(sheet.width(), sheet.height(), tile.ink()), 0, LONGEST_SIDE);
        return Html.of(
                "<figure><img alt='image {}' src='data:image/png;base64,{}'><figcaption><b><bdi>{}</bdi> → "
                        + "<bdi class='bad'>{}</bdi></b>#{}</figcaption></figure>\n",
                tile.image(),
                Base64.getEncoder().encodeToString(png),
                tile.truth(),
                tile.guess(),
                tile.image());
    }
}
