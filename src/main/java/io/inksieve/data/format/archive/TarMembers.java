package io.inksieve.data.format.archive;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.io.input.BoundedInputStream;

/** Lists a tar archive. A gzipped one cannot be read from the middle, so its files are then held in memory. */
final class TarMembers {
    private TarMembers() {}

    static void index(Path file, ArchiveFileSystem members) throws IOException {
        if (!isGzipped(file)) {
            scan(file, false, (entry, offset, content) -> add(members, entry, inPlace(file, offset, entry.getSize())));
        } else if (scan(file, true, (entry, offset, content) -> {})
                > Runtime.getRuntime().maxMemory() / 2) {
            throw Archive.heapTooSmall(file);
        } else {
            scan(file, true, (entry, offset, content) -> add(members, entry, Member.of(content.readAllBytes())));
        }
    }

    private static Member inPlace(Path file, long offset, long size) {
        return new Member(false, size, () -> Archive.slice(file, offset, size));
    }

    private static void add(ArchiveFileSystem members, TarArchiveEntry entry, Member content) throws IOException {
        if (entry.isLink()) {
            // A hard link is how tar stores a file that it has met before.
            members.add(entry.getName(), members.member(members.getPath(entry.getLinkName())));
        } else if (entry.isSymbolicLink() || entry.isSparse()) {
            members.add(
                    entry.getName(), Member.unreadable("links and sparse files in an archive are not read; unpack it"));
        } else if (!entry.isDirectory()) {
            members.add(entry.getName(), content);
        }
    }

    /** Visits each entry within the limits, and returns their size in all. */
    private static long scan(Path file, boolean gzipped, Visitor visitor) throws IOException {
        UnpackingLimit limit = new UnpackingLimit(file);
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
                BoundedInputStream in = BoundedInputStream.builder()
                        .setInputStream(gzipped ? new GZIPInputStream(raw, 1 << 16) : raw)
                        .setMaxCount(limit.allowed())
                        .setOnMaxCount((most, count) -> {
                            throw limit.exceeded();
                        })
                        .get();
                TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8")) {
            long end = 0;
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (!entry.isCheckSumOK()) {
                    throw new IOException("a header's checksum does not match");
                }
                limit.addMember(entry.getRealSize());
                end = in.getCount() + entry.getSize();
                visitor.visit(entry, in.getCount(), tar);
            }
            // At its end gzip checks its CRC.
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getCount() < end + TarConstants.DEFAULT_RCDSIZE
                    || in.getCount() % TarConstants.DEFAULT_RCDSIZE != 0) {
                throw new EOFException();
            }
        }
        return limit.bytes();
    }

    private static boolean isGzipped(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        }
    }

    private interface Visitor {
        void visit(TarArchiveEntry entry, long offset, InputStream content) throws IOException;
    }
}
