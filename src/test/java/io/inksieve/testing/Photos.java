package io.inksieve.testing;

import boofcv.alg.geo.h.HomographyDirectLinearTransform;
import boofcv.struct.geo.AssociatedPair;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;

/** What scanners and phones do to a page. */
public final class Photos {
    private Photos() {}

    /** Clockwise. */
    public static BufferedImage turned(BufferedImage page, int quarters) {
        boolean across = quarters % 2 == 1;
        return placed(
                page,
                across ? page.getHeight() : page.getWidth(),
                across ? page.getWidth() : page.getHeight(),
                quarters * 90,
                1);
    }

    /** In the middle of white paper of another size. */
    public static BufferedImage placed(BufferedImage page, int width, int height, double degrees, double scale) {
        BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = result.createGraphics();
        pen.fillRect(0, 0, width, height);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.translate(width / 2.0, height / 2.0);
        pen.rotate(Math.toRadians(degrees));
        pen.scale(scale, scale);
        pen.translate(-page.getWidth() / 2.0, -page.getHeight() / 2.0);
        pen.drawImage(page, 0, 0, null);
        return result;
    }

    /**
     * On a desk, with each corner moved by up to a tenth of the page, the paper bent by a few pixels, light that falls off by
     * a third, a shadow that takes 45% of the rest, blur and noise.
     */
    public static BufferedImage photographed(BufferedImage page, int seed) {
        Random random = new Random(1000L * seed + 7);
        int width = page.getWidth();
        int height = page.getHeight();
        BufferedImage flat = placed(page, width, height, 0, 1);
        List<AssociatedPair> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            int x = corner % 2 * width;
            int y = corner / 2 * height;
            corners.add(new AssociatedPair(
                    x + width * random.nextDouble(0.05, 0.25), y + height * random.nextDouble(0.05, 0.25), x, y));
        }
        DMatrixRMaj map = new DMatrixRMaj(3, 3);
        new HomographyDirectLinearTransform(true).process(corners, map);
        double angle = random.nextDouble(2 * Math.PI);
        double edge = random.nextDouble(-0.2, 0.2) * width;
        double bend = width / 250.0;
        BufferedImage photo = new BufferedImage(width * 13 / 10, height * 13 / 10, BufferedImage.TYPE_INT_RGB);
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int y = 0; y < photo.getHeight(); y++) {
            for (int x = 0; x < photo.getWidth(); x++) {
                double depth = map.get(2, 0) * x + map.get(2, 1) * y + map.get(2, 2);
                double u = (map.get(0, 0) * x + map.get(0, 1) * y + map.get(0, 2)) / depth;
                double v = (map.get(1, 0) * x + map.get(1, 1) * y + map.get(1, 2)) / depth;
                double grey = grey(
                        flat, u + bend * Math.sin(5 * v / height + angle), v + bend * Math.sin(5 * u / width + angle));
                double shadow = ((x - 0.8 * width) * cosine + (y - 0.6 * height) * sine - edge) / 12;
                double light = (1 - y / (3.0 * photo.getHeight())) * (1 - 0.45 * Math.max(0, Math.min(1, shadow)));
                int level = (int) Math.max(0, Math.min(255, (20 + 0.88 * grey) * light + random.nextInt(-6, 7)));
                photo.setRGB(x, y, (level << 16) | ((level * 96 / 100) << 8) | (level * 88 / 100));
            }
        }
        float[] blur = {1 / 36f, 4 / 36f, 1 / 36f, 4 / 36f, 16 / 36f, 4 / 36f, 1 / 36f, 4 / 36f, 1 / 36f};
        return new ConvolveOp(new Kernel(3, 3, blur), ConvolveOp.EDGE_NO_OP, null).filter(photo, null);
    }

    private static double grey(BufferedImage page, double x, double y) {
        if (x < 0 || y < 0 || x >= page.getWidth() - 1 || y >= page.getHeight() - 1) {
            return 70 + 15 * Math.sin(y / 3 + 4 * Math.sin(x / 90));
        }
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + corner % 2;
            int row = (int) y + corner / 2;
            sum += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * ((page.getRGB(column, row) >> 8) & 0xFF);
        }
        return sum;
    }
}
