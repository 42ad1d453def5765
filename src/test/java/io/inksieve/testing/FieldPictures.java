package io.inksieve.testing;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** Pictures of numbers in drawn digits, made without the composer that networks learn from. */
public final class FieldPictures {
    private static final DataSet DIGITS = DrawnDigits.draw(400, 77);

    private FieldPictures() {}

    /** Dark on light, with digits 20 pixels high and 22 apart. A "-" is a dash. */
    public static BufferedImage of(String text, int variant) {
        BufferedImage picture = blank(22 * text.length() + 8, 28);
        for (int i = 0; i < text.length(); i++) {
            for (int pixel = 0; pixel < 28 * 28; pixel++) {
                int x = 22 * i + 1 + pixel % 28;
                int y = pixel / 28;
                int ink = text.charAt(i) == '-'
                        ? ((y == 14 || y == 15) && Math.abs(pixel % 28 - 14) < 6 ? 255 : 0)
                        : DIGITS.images().pixels()[((variant + i) % 40 * 10 + text.charAt(i) - '0') * 28 * 28 + pixel]
                                & 0xFF;
                picture.setRGB(x, y, 0x010101 * Math.min(picture.getRGB(x, y) & 0xFF, 235 - ink * 200 / 255));
            }
        }
        return picture;
    }

    public static BufferedImage blank(int width, int height) {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.setColor(new Color(235, 235, 235));
        pen.fillRect(0, 0, width, height);
        return picture;
    }

    /** A page of 800 by 600 with the field on it, twice as large and turned by so many radians about its corner. */
    public static BufferedImage onPage(BufferedImage field, int left, int top, double turn) {
        BufferedImage page = blank(800, 600);
        Graphics2D pen = page.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.rotate(turn, left, top);
        pen.drawImage(field, left, top, 2 * field.getWidth(), 2 * field.getHeight(), null);
        return page;
    }
}
