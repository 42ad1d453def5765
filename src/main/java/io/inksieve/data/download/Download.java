package io.inksieve.data.download;

import io.inksieve.data.format.Gzip;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.IoErrors;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProxySelector;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.apache.hc.core5.ssl.SSLContexts;

/**
 * Fetches the files of a data set from the first mirror that has them intact. A file is checked in memory and then
 * appears whole, so a failed run leaves nothing bad behind, and two runs at once need no lock.
 *
 * @param mirrors folders, each ending in a slash
 * @param files fetched in this order
 */
public record Download(String title, List<URI> mirrors, List<Item> files, Http http) {
    /** What gzip may add to a file that it cannot shrink. */
    private static final int PACKING_SLACK = 1 << 16;

    /** A file by its unpacked size and hash: mirrors compress differently. */
    public record Item(String name, int size, String sha256) {}

    /** The training images come last, so that a folder which has them has everything. */
    public static Download mnist() {
        return new Download(
                "MNIST",
                List.of(
                        URI.create("https://ossci-datasets.s3.amazonaws.com/mnist/"),
                        URI.create("https://storage.googleapis.com/cvdf-datasets/mnist/")),
                List.of(
                        new Item(
                                "t10k-labels-idx1-ubyte.gz",
                                10_008,
                                "ff7bcfd416de33731a308c3f266cc351222c34898ecbeaf847f06e48f7ec33f2"),
                        new Item(
                                "t10k-images-idx3-ubyte.gz",
                                7_840_016,
                                "0fa7898d509279e482958e8ce81c8e77db3f2f8254e26661ceb7762c4d494ce7"),
                        new Item(
                                "train-labels-idx1-ubyte.gz",
                                60_008,
                                "65a50cbbf4e906d70832878ad85ccda5333a97f0f4c3dd2ef09a8a9eef7101c5"),
                        new Item(
                                "train-images-idx3-ubyte.gz",
                                47_040_016,
                                "ba891046e6505d7aadcbbe25680a0738ad16aec93bde7f9b65e87a2fc25776db")),
                new Http(
                        new Proxies(System.getenv(), ProxySelector.getDefault()),
                        SSLContexts::createSystemDefault,
                        new Http.Timing(Duration.ofSeconds(20), Duration.ofMinutes(30), Duration.ofSeconds(1))));
    }

    /** Fetches the files that {@code folder} lacks. */
    public void into(Path folder, Progress progress) {
        AtomicFile.requireWritable(folder);
        progress.notice("Downloading " + title + " into " + folder);
        List<URI> order = new ArrayList<>(mirrors);
        for (Item item : files) {
            Path file = folder.resolve(item.name());
            if (!Files.exists(file)) {
                byte[] content = fetch(item, order, folder, progress);
                // Another run may have been quicker, and Windows cannot replace a file that it is reading.
                if (!Files.exists(file)) {
                    AtomicFile.write(file, content);
                }
            }
        }
    }

    /** A mirror that fails goes to the back of {@code order}, so that its stall is not sat out for every file. */
    private byte[] fetch(Item item, List<URI> order, Path folder, Progress progress) {
        List<String> failures = new ArrayList<>();
        while (failures.size() < order.size()) {
            URI mirror = order.get(0);
            try {
                byte[] content =
                        http.get(mirror.resolve(item.name()), item.size() + PACKING_SLACK, item.name(), progress);
                if (isIntact(item, content)) {
                    return content;
                }
                failures.add(mirror.getAuthority() + ": sent something other than the file");
            } catch (IOException fault) {
                failures.add(mirror.getAuthority() + ": " + IoErrors.cause(fault));
            }
            Collections.rotate(order, -1);
        }
        throw new SetupException("cannot download " + title + "'s " + item.name() + " (" + String.join("; ", failures)
                + "); check the network, or put the files in " + folder);
    }

    public static boolean isIntact(Item item, byte[] content) {
        MessageDigest digest = Sha256.digest();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (InputStream in = Gzip.unpacked(new ByteArrayInputStream(content))) {
            for (int got = in.read(buffer); got >= 0 && size <= item.size(); got = in.read(buffer)) {
                digest.update(buffer, 0, got);
                size += got;
            }
        } catch (IOException damaged) {
            return false;
        }
        return HexFormat.of().formatHex(digest.digest()).equals(item.sha256());
    }
}
