package io.inksieve.bench;

import io.inksieve.onnx.Session;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The recogniser of PaddleOCR's PP-OCRv4, limited to digits, with what it needs before and after its graph. */
final class PpOcr {
    /** PaddleOCR fills narrower lines up to this width. */
    static final int USUAL_WIDTH = 320;

    /** Where {@code make bench} unpacks it. */
    private static final Path FOLDER = Path.of("target/pp-ocr/package/assets");

    private static final Path GRAPH = FOLDER.resolve("ch_PP-OCRv4_rec_infer.onnx");
    private static final int HEIGHT = 48;
    private static final int COLOURS = 3;
    private static final int BLANK = 0;

    /** Its layers leave nothing of a narrower line. */
    private static final int LEAST_WIDTH = 16;

    final byte[] graph;

    /** By digit. The classes are CTC's blank, and then the lines of its dictionary. */
    private final int[] classes;

    PpOcr() {
        try {
            graph = Files.readAllBytes(GRAPH);
            List<String> dictionary = Files.readAllLines(FOLDER.resolve("ppocr_keys_v1.txt"));
            classes = IntStream.range(0, 10)
                    .map(digit -> 1 + dictionary.indexOf(Integer.toString(digit)))
                    .toArray();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static boolean isThere() {
        return Files.exists(GRAPH);
    }

    /** Reads one batch, filled up to its widest picture or to {@code leastWidth}. */
    List<String> read(Session session, List<BufferedImage> pictures, int leastWidth) {
        int width = Math.max(
                leastWidth, pictures.stream().mapToInt(PpOcr::width).max().orElseThrow());
        int area = HEIGHT * width;
        FloatBuffer input = ByteBuffer.allocateDirect(Float.BYTES * pictures.size() * COLOURS * area)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        for (int i = 0; i < pictures.size(); i++) {
            write(pictures.get(i), input.slice(i * COLOURS * area, COLOURS * area), width);
        }
        Object output = session.run(input, pictures.size(), COLOURS, HEIGHT, width)
                .values()
                .iterator()
                .next();
        return Arrays.stream((float[][][]) output).map(this::decode).toList();
    }

    /** Once it is scaled to the graph's height. */
    static int width(BufferedImage picture) {
        return Math.max(LEAST_WIDTH, (int) Math.ceil((double) HEIGHT * picture.getWidth() / picture.getHeight()));
    }

    /** Planes of blue, green and red, from -1 to 1. */
    private static void write(BufferedImage picture, FloatBuffer planes, int pitch) {
        int width = width(picture);
        BufferedImage scaled = new BufferedImage(width, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = scaled.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(picture, 0, 0, width, HEIGHT, null);
        canvas.dispose();
        byte[] pixels = ((DataBufferByte) scaled.getRaster().getDataBuffer()).getData();
        for (int colour = 0; colour < COLOURS; colour++) {
            for (int y = 0; y < HEIGHT; y++) {
                for (int x = 0; x < width; x++) {
                    planes.put(
                            (colour * HEIGHT + y) * pitch + x,
                            (pixels[(y * width + x) * COLOURS + colour] & 0xFF) / 127.5f - 1);
                }
            }
        }
    }

    /** Takes the likeliest of the blank and the digits in each frame. */
    private String decode(float[][] frames) {
        StringBuilder text = new StringBuilder();
        int last = -1;
        for (float[] frame : frames) {
            int best = -1;
            for (int digit = 0; digit < classes.length; digit++) {
                best = frame[classes[digit]] > frame[best < 0 ? BLANK : classes[best]] ? digit : best;
            }
            if (best >= 0 && best != last) {
                text.append(best);
            }
            last = best;
        }
        return text.toString();
    }
}
