package io.inksieve.data.format;

import io.airlift.compress.snappy.SnappyCompressor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** Writes Parquet files of the shape that Hugging Face gives to images, for tests to read. */
final class ParquetFiles {
    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType(
            "message schema { required group image { required binary bytes; } required int64 label; }");

    private ParquetFiles() {}

    /** One row group with one snappy page a column, whose header overstates its size by {@code excess}. */
    static byte[] of(Path scratch, List<byte[]> images, List<Integer> labels, String names, int excess)
            throws IOException {
        ByteBuffer pictures = ByteBuffer.allocate(
                        images.stream().mapToInt(image -> 4 + image.length).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        images.forEach(image -> pictures.putInt(image.length).put(image));
        ByteBuffer numbers = ByteBuffer.allocate(8 * labels.size()).order(ByteOrder.LITTLE_ENDIAN);
        labels.forEach(label -> numbers.putLong(label));
        Path file = scratch.resolve(".parquet");
        try (ParquetFileWriter writer = new ParquetFileWriter(
                new LocalOutputFile(file),
                SCHEMA,
                ParquetFileWriter.Mode.OVERWRITE,
                1 << 20,
                0,
                null,
                ParquetProperties.builder().withPageWriteChecksumEnabled(false).build())) {
            writer.start();
            writer.startBlock(images.size());
            for (ColumnDescriptor column : SCHEMA.getColumns()) {
                byte[] page = (column.getPath()[0].equals("image") ? pictures : numbers).array();
                SnappyCompressor snappy = new SnappyCompressor();
                byte[] packed = new byte[snappy.maxCompressedLength(page.length)];
                int size = snappy.compress(page, 0, page.length, packed, 0, packed.length);
                writer.startColumn(column, images.size(), CompressionCodecName.SNAPPY);
                writer.writeDataPage(
                        images.size(),
                        page.length + excess,
                        BytesInput.from(packed, 0, size),
                        Statistics.createStats(column.getPrimitiveType()),
                        images.size(),
                        Encoding.RLE,
                        Encoding.RLE,
                        Encoding.PLAIN);
                writer.endColumn();
            }
            writer.endBlock();
            writer.end(Map.of("huggingface", "{\"info\": {\"features\": {\"label\": {\"names\": [" + names + "]}}}}"));
        }
        return Files.readAllBytes(file);
    }

    /** A drawn digit as it is, in grey. */
    static byte[] digit(int index) {
        BufferedImage picture = new BufferedImage(28, 28, BufferedImage.TYPE_BYTE_GRAY);
        picture.getRaster()
                .setDataElements(
                        0, 0, 28, 28, Samples.DIGITS.select(new int[] {index}).pixels());
        return Samples.png(picture);
    }
}
