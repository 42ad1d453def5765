package io.inksieve.image;

import io.inksieve.math.Mesh;
import io.inksieve.math.PixelKernels;
import io.inksieve.math.RandomStream;
import java.util.Arrays;

/**
 * Normalises and distorts images in one resampling. Both maps are applied to a 5x5 mesh of points, and all that follows
 * is integer arithmetic, so every device and platform makes the same glyph. One instance serves one thread. CUDA
 * counterpart: {@code kernels/glyph.cuh}.
 */
public final class GlyphNormaliser {
    public static final int NODES = Mesh.NODES;
    public static final int CELL = Mesh.CELL;

    /** Nodes have 10 fractional bits; interpolating over an 8x8 cell adds 6 more. */
    public static final double NODE_UNIT = 1024;

    private static final double NODE_LIMIT = 1 << 23;
    private static final int FIRST_NODE_DRAW = 8;
    private static final RandomStream UNUSED = new RandomStream(0);

    private final Normalisation method;
    private final PixelKernels kernels;
    private final Mesh mesh = new Mesh();

    /** The source with a border of paper, so that interpolation needs no edge cases. */
    private int[] ink = new int[0];

    private int width;
    private int height;

    public GlyphNormaliser(Normalisation method) {
        this(method, PixelKernels.plain());
    }

    public GlyphNormaliser(Normalisation method, PixelKernels kernels) {
        this.method = method;
        this.kernels = kernels;
    }

    public void make(Images images, int index, Glyph glyph) {
        make(images, index, Distortion.NONE, UNUSED, 0, glyph);
    }

    /** Makes a distorted glyph. Each {@code draw} of one {@code random} stream is another distortion. */
    public void make(Images images, int index, Distortion limits, RandomStream random, int draw, Glyph glyph) {
        int peak = load(images, index);
        if (peak == 0) {
            Arrays.fill(glyph.grey(), (byte) 0);
            Arrays.fill(glyph.bits(), 0);
            return;
        }
        placeMesh(GlyphTransform.of(method, ink, width + 3, width + 2, width, height), limits, random, draw);
        double density = 1.0 + (double) limits.ink() * random.symmetric(draw, 6);
        int gain = (int) (255.0 * 256 * density / peak);
        kernels.resample(ink, width, height, mesh, gain, glyph.grey(), glyph.bits());
    }

    /** Copies the image in and returns its darkest ink. */
    private int load(Images images, int index) {
        if (images.width() != width || images.height() != height) {
            width = images.width();
            height = images.height();
            ink = new int[(width + 2) * (height + 2)];
        }
        byte[] pixels = images.pixels();
        int peak = 0;
        for (int y = 0; y < height; y++) {
            int from = index * images.area() + y * width;
            int to = (y + 1) * (width + 2) + 1;
            for (int x = 0; x < width; x++) {
                int value = pixels[from + x] & 0xFF;
                ink[to + x] = value;
                peak = Math.max(peak, value);
            }
        }
        if (method == Normalisation.BOX) {
            for (int i = 0; i < ink.length; i++) {
                ink[i] = 2 * ink[i] > peak ? peak : 0;
            }
        }
        return peak;
    }

    private void placeMesh(GlyphTransform transform, Distortion limits, RandomStream random, int draw) {
        // From the tangent of the half angle, sine and cosine need only operations that every device rounds alike.
        double half = (double) limits.rotate() * random.symmetric(draw, 0) * (Math.PI / 360);
        double tangent = half + half * half * half / 3;
        double cosine = (1 - tangent * tangent) / (1 + tangent * tangent);
        double sine = 2 * tangent / (1 + tangent * tangent);
        double scaleU = 1 + (double) limits.scale() * random.symmetric(draw, 1);
        double scaleV = 1 + (double) limits.scale() * random.symmetric(draw, 2);
        double shear = (double) limits.shear() * random.symmetric(draw, 3);
        double shiftU = (double) limits.shift() * random.symmetric(draw, 4);
        double shiftV = (double) limits.shift() * random.symmetric(draw, 5);
        for (int node = 0; node < NODES * NODES; node++) {
            double u = node % NODES * CELL - 15.5 + shiftU;
            int meshRow = node / NODES;
            double v = meshRow * CELL - 15.5 + shiftV;
            if (limits.elastic() > 0) {
                u += (double) limits.elastic() * random.symmetric(draw, FIRST_NODE_DRAW + 2 * node);
                v += (double) limits.elastic() * random.symmetric(draw, FIRST_NODE_DRAW + 2 * node + 1);
            }
            double across = (cosine * u - sine * v + shear * v) * scaleU * transform.stepX();
            double down = (sine * u + cosine * v) * scaleV * transform.stepY();
            mesh.x()[node] = fixed(transform.centreX() + across + transform.slant() * down);
            mesh.y()[node] = fixed(transform.centreY() + down);
        }
    }

    /** A source coordinate in fixed point, counted from the border. */
    private static int fixed(double coordinate) {
        return (int) Math.max(-NODE_LIMIT, Math.min(NODE_LIMIT, Math.floor((coordinate + 1) * NODE_UNIT + 0.5)));
    }
}
