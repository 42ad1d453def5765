package io.inksieve.math.vector;

import static io.inksieve.math.Mesh.CELL;
import static io.inksieve.math.Mesh.NODES;
import static io.inksieve.math.PixelKernels.SIDE;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.inksieve.math.Mesh;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link io.inksieve.math.PixelKernels#resample} as passes over the whole square. The four source pixels around a point
 * are packed into one word beforehand, so the only scalar work is a load and a store for each pixel. No vector crosses a
 * call to a method of ours: once the JIT has merged the passes it inlines no more, and would box it.
 */
final class MeshSampler {
    private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int AREA = SIDE * SIDE;
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long TOP_BITS = 0x8080808080808080L;

    /** Multiplying by this moves the top bit of each of eight bytes into the top byte. */
    private static final long COLLECTOR = 0x0002040810204081L;

    /** Bytes 0 and 2 of a word. One product weighs both, since neither result passes 16 bits. */
    private static final int EVEN_BYTES = 0x00FF00FF;

    private final int[] meshRows = new int[NODES * SIDE];
    private final int[] sourceX = new int[AREA];
    private final int[] sourceY = new int[AREA];

    /** For each pixel, in turn: the index of its corners, the corners, and its level. */
    private final int[] pixels = new int[AREA];

    /** From the lowest byte: a source pixel, the one to its right, the one below, and the one below and right. */
    private int[] corners = new int[0];

    void resample(int[] ink, int width, int height, Mesh mesh, int gain, byte[] grey, int[] bits) {
        if (corners.length != ink.length) {
            corners = new int[ink.length];
        }
        pack(ink, width + 2, corners);
        spread(mesh.x(), sourceX);
        spread(mesh.y(), sourceY);
        locate(width, height);
        fetch(corners, pixels);
        interpolate();
        amplify(gain);
        narrow(pixels, grey, bits);
    }

    /** The last word is in the border and stays 0, so it stands for everything outside the image. */
    private static void pack(int[] ink, int stride, int[] corners) {
        int count = ink.length - stride - 1;
        int whole = SPECIES.loopBound(count);
        for (int i = 0; i < whole; i += LANES) {
            IntVector.fromArray(SPECIES, ink, i)
                    .or(IntVector.fromArray(SPECIES, ink, i + 1).lanewise(LSHL, 8))
                    .or(IntVector.fromArray(SPECIES, ink, i + stride).lanewise(LSHL, 16))
                    .or(IntVector.fromArray(SPECIES, ink, i + stride + 1).lanewise(LSHL, 24))
                    .intoArray(corners, i);
        }
        for (int i = whole; i < count; i++) {
            corners[i] = ink[i] | ink[i + 1] << 8 | ink[i + stride] << 16 | ink[i + stride + 1] << 24;
        }
    }

    /** Interpolates one coordinate along the mesh's rows, then between them. Nothing is rounded. */
    private void spread(int[] nodes, int[] coordinates) {
        for (int row = 0; row < NODES; row++) {
            for (int cell = 0; cell < NODES - 1; cell++) {
                int left = nodes[row * NODES + cell];
                int step = nodes[row * NODES + cell + 1] - left;
                for (int i = 0; i < CELL; i++) {
                    meshRows[row * SIDE + cell * CELL + i] = left * CELL + i * step;
                }
            }
        }
        for (int i = 0; i < AREA; i += LANES) {
            int y = i / SIDE;
            int at = y / CELL * SIDE + i % SIDE;
            IntVector above = IntVector.fromArray(SPECIES, meshRows, at);
            IntVector step = IntVector.fromArray(SPECIES, meshRows, at + SIDE).sub(above);
            above.mul(CELL).add(step.mul(y % CELL)).intoArray(coordinates, i);
        }
    }

    private void locate(int width, int height) {
        IntVector lastColumn = IntVector.broadcast(SPECIES, width);
        IntVector lastLine = IntVector.broadcast(SPECIES, height);
        IntVector paper = IntVector.broadcast(SPECIES, corners.length - 1);
        for (int i = 0; i < AREA; i += LANES) {
            IntVector column = IntVector.fromArray(SPECIES, sourceX, i).lanewise(ASHR, 16);
            IntVector line = IntVector.fromArray(SPECIES, sourceY, i).lanewise(ASHR, 16);
            IntVector margins = column.or(line).or(lastColumn.sub(column)).or(lastLine.sub(line));
            IntVector inside = line.mul(width + 2).add(column);
            inside.add(paper.sub(inside).and(margins.lanewise(ASHR, 31))).intoArray(pixels, i);
        }
    }

    /** A plain loop, because the Vector API's gather is an instruction on only some processors and JDKs. */
    private static void fetch(int[] corners, int[] pixels) {
        for (int i = 0; i < AREA; i++) {
            pixels[i] = corners[pixels[i]];
        }
    }

    /** Leaves levels with 16 fractional bits. */
    private void interpolate() {
        for (int i = 0; i < AREA; i += LANES) {
            IntVector around = IntVector.fromArray(SPECIES, pixels, i);
            IntVector right =
                    IntVector.fromArray(SPECIES, sourceX, i).lanewise(LSHR, 8).and(0xFF);
            IntVector down =
                    IntVector.fromArray(SPECIES, sourceY, i).lanewise(LSHR, 8).and(0xFF);
            IntVector lefts = around.and(EVEN_BYTES);
            IntVector rights = around.lanewise(LSHR, 8).and(EVEN_BYTES);
            IntVector both = lefts.lanewise(LSHL, 8).add(rights.sub(lefts).mul(right));
            IntVector upper = both.and(0xFFFF);
            IntVector lower = both.lanewise(LSHR, 16);
            upper.lanewise(LSHL, 8).add(lower.sub(upper).mul(down)).intoArray(pixels, i);
        }
    }

    private void amplify(int gain) {
        for (int i = 0; i < AREA; i += LANES) {
            IntVector scaled =
                    IntVector.fromArray(SPECIES, pixels, i).lanewise(ASHR, 8).mul(gain);
            scaled.add(0x8000).lanewise(ASHR, 16).min(255).intoArray(pixels, i);
        }
    }

    private static void narrow(int[] levels, byte[] grey, int[] bits) {
        for (int i = 0; i < AREA; i++) {
            grey[i] = (byte) levels[i];
        }
        for (int y = 0; y < SIDE; y++) {
            int row = 0;
            for (int x = 0; x < SIDE; x += Long.BYTES) {
                long eight = (long) EIGHT_BYTES.get(grey, y * SIDE + x);
                row |= (int) (((eight & TOP_BITS) * COLLECTOR) >>> 56) << x;
            }
            bits[y] = row;
        }
    }
}
