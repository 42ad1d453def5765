package io.inksieve.image.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * Buffered random access to a file for ImageIO. Its own streams either copy the file, to the heap or to a temporary
 * folder, or take a {@code File}, which cannot name every path.
 */
public final class ChannelInput extends ImageInputStreamImpl {
    private static final int BUFFER = 1 << 13;

    private final SeekableByteChannel channel;
    private final long length;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER).limit(0);
    private long bufferStart;

    public ChannelInput(Path file) throws IOException {
        length = Files.size(file);
        channel = Files.newByteChannel(file);
    }

    @Override
    public int read() throws IOException {
        return fill() ? buffer.get((int) (streamPos++ - bufferStart)) & 0xFF : -1;
    }

    /** Stops short only at the end of the file, which {@link #readInt} and its like rely on. */
    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        Objects.checkFromIndexSize(offset, wanted, into.length);
        int done = 0;
        while (done < wanted && fill()) {
            int from = (int) (streamPos - bufferStart);
            int count = Math.min(wanted - done, buffer.limit() - from);
            buffer.get(from, into, offset + done, count);
            streamPos += count;
            done += count;
        }
        return done == 0 && wanted > 0 ? -1 : done;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void close() throws IOException {
        super.close();
        channel.close();
    }

    private boolean fill() throws IOException {
        bitOffset = 0;
        if (streamPos >= length) {
            return false;
        } else if (streamPos < bufferStart || streamPos >= bufferStart + buffer.limit()) {
            bufferStart = streamPos;
            channel.position(streamPos).read(buffer.clear());
            buffer.flip();
        }
        return buffer.limit() > 0;
    }
}
