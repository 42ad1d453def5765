package io.inksieve.data.format;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.inksieve.data.format.archive.UnpackingLimit;
import io.inksieve.system.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks the pages of a Parquet file in pure Java, and counts them against a limit first. */
record ParquetCodecs(Path file, UnpackingLimit limit) implements CompressionCodecFactory {
    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                limit.addBytes(size);
                return BytesInput.from(unpacked(codec, page.toInputStream().readAllBytes(), size));
            }

            @Override
            public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size) {
                throw new UnsupportedOperationException("only pages on the heap are read");
            }

            @Override
            public void release() {}
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}

    private byte[] unpacked(CompressionCodecName codec, byte[] page, int size) throws IOException {
        return switch (codec) {
            case UNCOMPRESSED -> page;
            case SNAPPY -> unpacked(new SnappyDecompressor(), page, size);
            case ZSTD -> unpacked(new ZstdDecompressor(), page, size);
            case LZ4_RAW -> unpacked(new Lz4Decompressor(), page, size);
            case GZIP -> {
                try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(page))) {
                    yield in.readNBytes(size);
                }
            }
            default ->
                throw new BadInputException(
                        file + ": it is compressed with " + codec + "; save it with snappy, zstd or gzip");
        };
    }

    private byte[] unpacked(Decompressor decompressor, byte[] page, int size) throws IOException {
        byte[] content = Limits.allocate(file, size);
        if (decompressor.decompress(page, 0, page.length, content, 0, size) != size) {
            throw new EOFException();
        }
        return content;
    }
}
