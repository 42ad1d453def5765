package io.inksieve.device.cuda;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.inksieve.system.AtomicFile;
import io.inksieve.system.SetupException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** {@code make kernels}: compiles every file for every target, and writes the {@link KernelArchive}. */
final class KernelArchiveBuilder {
    static final String NVRTC = "12.6";

    /**
     * NVRTC marks its PTX with the newest version that it knows, which driver 525 would refuse. The kernels use nothing
     * newer than this one; {@code RealToolchainTest} has ptxas confirm that.
     */
    static final String PTX_VERSION = ".version 8.0";

    private KernelArchiveBuilder() {}

    public static void main(String[] arguments) throws IOException {
        try {
            AtomicFile.write(Path.of(arguments[0]), pack(compile()));
            System.out.println("wrote " + arguments[0]);
        } catch (SetupException fault) {
            System.err.println("make kernels: " + fault.getMessage());
            System.exit(1);
        }
    }

    private static SortedMap<String, byte[]> compile() {
        if (!KernelCompiler.version().equals(NVRTC)) {
            throw new SetupException("the shipped kernels are compiled by NVRTC " + NVRTC + ", and "
                    + Library.NVRTC.load() + " has " + KernelCompiler.version() + ": unset INKSIEVE_CUDA_LIBS");
        }
        SortedMap<String, byte[]> entries = new ConcurrentSkipListMap<>();
        for (String file : Kernel.files()) {
            KernelSource source = KernelSource.of(file);
            entries.put(KernelArchive.hashEntry(file), KernelArchive.hash(source));
            KernelArchive.TARGETS.parallelStream()
                    .forEach(target -> entries.put(KernelArchive.imageEntry(file, target), image(source, target)));
        }
        return entries;
    }

    private static byte[] image(KernelSource source, KernelTarget target) {
        String image = new String(KernelCompiler.compile(source, target), ISO_8859_1);
        if (image.startsWith("// inksieve emulator")) {
            throw new SetupException("the NVRTC in " + Library.NVRTC.load() + " is the emulator's");
        }
        return (target.isCubin() ? image : forOlderDrivers(image)).getBytes(ISO_8859_1);
    }

    /** The pragma is only a hint that part of a load is unused, and PTX before 8.3 does not allow it. */
    private static String forOlderDrivers(String ptx) {
        return ptx.replaceFirst("(?m)^\\.version .*$", PTX_VERSION)
                .replaceAll("\\t\\.pragma \"used_bytes_mask \\w+\";\n", "");
    }

    /** Every entry of an archive, inflated. */
    static SortedMap<String, byte[]> unpack(KernelArchive archive) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        archive.names().forEach(name -> entries.put(name, archive.content(name)));
        return entries;
    }

    /** The same entries give the same bytes. */
    static byte[] pack(SortedMap<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                byte[] compressed = gzip(each.getValue());
                CRC32 checksum = new CRC32();
                checksum.update(compressed);
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(compressed.length);
                entry.setCrc(checksum.getValue());
                zip.putNextEntry(entry);
                zip.write(compressed);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
