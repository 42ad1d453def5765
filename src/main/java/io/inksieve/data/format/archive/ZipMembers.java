package io.inksieve.data.format.archive;

import io.inksieve.system.BadInputException;
import io.inksieve.system.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.io.input.ProxyInputStream;

/** Lists a zip archive from its directory, and unpacks a member only when it is read. */
final class ZipMembers {
    private ZipMembers() {}

    static void index(Path file, ArchiveFileSystem members) throws IOException {
        UnpackingLimit limit = new UnpackingLimit(file);
        try (ZipFile zip = ZipFile.builder().setPath(file).setCharset("IBM437").get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                limit.addMember(entry.getSize());
                String name = name(entry);
                if (entry.getGeneralPurposeBit().usesEncryption()) {
                    throw new BadInputException(file + ": the archive has a password; unpack it");
                } else if (!name.endsWith("/") && !name.endsWith("\\")) {
                    members.add(name, member(file, entry));
                }
            }
        }
    }

    /** The format's own code page is the default, but macOS and Linux write UTF-8 without saying so. */
    private static String name(ZipArchiveEntry entry) {
        String utf8 = new String(entry.getRawName(), StandardCharsets.UTF_8);
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME && !TextFile.isGarbled(utf8)
                ? utf8
                : entry.getName();
    }

    private static Member member(Path file, ZipArchiveEntry entry) {
        boolean deflated = entry.getMethod() == ZipEntry.DEFLATED;
        if (entry.isUnixSymlink()) {
            return Member.unreadable("links in an archive are not followed; unpack it");
        } else if (!deflated && entry.getMethod() != ZipEntry.STORED) {
            return Member.unreadable("it is compressed by another method than Deflate; unpack the archive");
        }
        long offset = entry.getDataOffset();
        long stored = entry.getCompressedSize();
        long size = entry.getSize();
        long crc = entry.getCrc();
        return new Member(false, size, () -> {
            InputStream in = Archive.slice(file, offset, stored);
            return new Verified(deflated ? inflated(in) : in, size, crc);
        });
    }

    private static InputStream inflated(InputStream in) {
        DeflateParameters bare = new DeflateParameters();
        bare.setWithZlibHeader(false);
        return new DeflateCompressorInputStream(in, bare);
    }

    /** Holds a member to the size that the limit counted, and to its checksum. */
    private static final class Verified extends ProxyInputStream {
        private final CheckedInputStream checked;
        private final long crc;
        private long left;

        Verified(InputStream in, long size, long crc) {
            this(new CheckedInputStream(in, new CRC32()), size, crc);
        }

        private Verified(CheckedInputStream checked, long size, long crc) {
            super(checked);
            this.checked = checked;
            this.crc = crc;
            left = size;
        }

        @Override
        public long skip(long count) throws IOException {
            long skipped = super.skip(count);
            afterRead(Math.toIntExact(skipped));
            return skipped;
        }

        @Override
        protected void afterRead(int count) throws IOException {
            left -= Math.max(0, count);
            if (left < 0
                    || (count < 0 && left > 0)
                    || (left == 0 && checked.getChecksum().getValue() != crc)) {
                throw new IOException("it is damaged: its length or its checksum does not match");
            }
        }
    }
}
