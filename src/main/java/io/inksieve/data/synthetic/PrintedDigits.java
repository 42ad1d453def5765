package io.inksieve.data.synthetic;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Prints digits in the installed fonts, framed as MNIST's are. Other fonts give other digits. Thread-safe. */
public final class PrintedDigits {
    private static final int SIDE = Canvas.SIDE;
    private static final double BODY = 20;

    private PrintedDigits() {}

    /** 28x28 digits, 0 to 9 in turn. A larger {@code count} from the same seed begins with the same digits. */
    public static DataSet draw(int count, long seed) {
        List<List<Shape>> fonts = DigitFonts.installed();
        RandomStream random = RandomStream.of(seed, "printed digits");
        byte[] pixels = new byte[Math.multiplyExact(count, SIDE * SIDE)];
        int[] labels = new int[count];
        for (int i = 0; i < count; i++) {
            labels[i] = i % DrawnDigits.CLASSES.size();
            WriterStyle style = new WriterStyle(random, i);
            copyCentred(print(fonts.get(style.below(fonts.size())).get(labels[i]), style), pixels, i * SIDE * SIDE);
        }
        return new DataSet(new Images(SIDE, SIDE, pixels), labels, DrawnDigits.CLASSES);
    }

    /** A little askew and stretched, as a photo shows it, and with ink that has spread. */
    private static int[] print(Shape outline, WriterStyle style) {
        AffineTransform askew = AffineTransform.getRotateInstance(0.03 * style.normal());
        askew.scale(1 + 0.07 * style.normal(), 1);
        Shape shape = askew.createTransformedShape(outline);
        Rectangle2D bounds = shape.getBounds2D();
        double spread = 1.3 * style.uniform() * style.uniform();
        double scale = (BODY - spread) / Math.max(bounds.getWidth(), bounds.getHeight());
        AffineTransform fit = AffineTransform.getTranslateInstance(SIDE / 2.0 + style.uniform() - 0.5, SIDE / 2.0);
        fit.scale(scale, scale);
        fit.translate(-bounds.getCenterX(), -bounds.getCenterY());
        shape = fit.createTransformedShape(shape);

        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fill(shape);
        graphics.setStroke(new BasicStroke((float) spread, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
        graphics.dispose();
        return image.getRaster().getSamples(0, 0, SIDE, SIDE, 0, new int[SIDE * SIDE]);
    }

    /** Moves the centre of mass to the middle, by whole pixels. */
    private static void copyCentred(int[] ink, byte[] pixels, int offset) {
        double mass = 0;
        double sumX = 0;
        double sumY = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                mass += ink[y * SIDE + x];
                sumX += ink[y * SIDE + x] * (x - SIDE / 2.0);
                sumY += ink[y * SIDE + x] * (y - SIDE / 2.0);
            }
        }
        int dx = (int) Math.round(sumX / mass);
        int dy = (int) Math.round(sumY / mass);
        for (int y = Math.max(0, dy); y < Math.min(SIDE, SIDE + dy); y++) {
            for (int x = Math.max(0, dx); x < Math.min(SIDE, SIDE + dx); x++) {
                pixels[offset + (y - dy) * SIDE + x - dx] = (byte) ink[y * SIDE + x];
            }
        }
    }
}
