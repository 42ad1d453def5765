package io.inksieve.device.cuda;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.inksieve.system.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The compiled kernels in the jar, which {@code make kernels} writes. It is a zip file with, for each source, a hash
 * and an image for each target. Each entry is a gzip file, so that only those for one card are ever inflated.
 */
final class KernelArchive {
    static final String RESOURCE = "kernels.zip";

    /** For Blackwell and later, and for a driver that refuses a CUBIN. */
    static final KernelTarget PTX = KernelTarget.ptx(Driver.NEEDED_ARCHITECTURE);

    /** Best first. A CUBIN for sm_80 would run on sm_86 and sm_89, but is not scheduled for their doubled FP32 units. */
    static final List<KernelTarget> TARGETS = List.of(
            KernelTarget.cubin(90),
            KernelTarget.cubin(86),
            KernelTarget.cubin(80),
            KernelTarget.cubin(70),
            KernelTarget.cubin(60),
            PTX);

    private final Map<String, byte[]> entries = new TreeMap<>();

    private KernelArchive() {}

    /** Empty if this build has none. */
    static KernelArchive shipped() {
        InputStream in = KernelArchive.class.getResourceAsStream(RESOURCE);
        return in == null ? new KernelArchive() : read(in);
    }

    /** Closes the stream. */
    static KernelArchive read(InputStream in) {
        KernelArchive archive = new KernelArchive();
        try (ZipInputStream zip = new ZipInputStream(in)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                archive.entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return archive;
    }

    /** What to offer the driver, in this order: the nearest CUBIN, if there is one, and then PTX. */
    static List<KernelTarget> targetsFor(int architecture) {
        return TARGETS.stream()
                .filter(target -> target.isCubin() && target.runsOn(architecture))
                .findFirst()
                .map(cubin -> List.of(cubin, PTX))
                .orElse(List.of(PTX));
    }

    static String imageEntry(String file, KernelTarget target) {
        return file + "/" + target.name() + ".gz";
    }

    static String hashEntry(String file) {
        return file + "/sha256.gz";
    }

    /** Of the source, its headers, and every target's options. */
    static byte[] hash(KernelSource source) {
        StringBuilder text = new StringBuilder(source.text());
        source.headers()
                .forEach((name, header) ->
                        text.append('\0').append(name).append('\0').append(header));
        TARGETS.forEach(target -> text.append('\0').append(String.join(" ", target.options())));
        return Sha256.hex(text.toString().getBytes(UTF_8)).getBytes(UTF_8);
    }

    /** Whether the images were compiled from this very source. */
    boolean holds(KernelSource source) {
        String name = hashEntry(source.name());
        return entries.containsKey(name) && Arrays.equals(content(name), hash(source));
    }

    /** An image for {@code cuModuleLoadData}, of a file that the archive {@link #holds}. */
    byte[] image(String file, KernelTarget target) {
        return content(imageEntry(file, target));
    }

    Set<String> names() {
        return entries.keySet();
    }

    byte[] content(String name) {
        byte[] compressed = Objects.requireNonNull(entries.get(name), name);
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(compressed), compressed.length)) {
            return in.readAllBytes();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
