package io.inksieve.data.download;

import static io.inksieve.data.format.IdxFiles.gzip;
import static io.inksieve.data.format.IdxFiles.idx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Sha256;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadTest {
    private static final String LABELS = "train-labels-idx1-ubyte.gz";
    private static final String IMAGES = "train-images-idx3-ubyte.gz";
    private static final Map<String, byte[]> FILES =
            Map.of(LABELS, idx(new byte[] {0, 1}, 2), IMAGES, idx(new byte[] {5, 6}, 2, 1, 1));

    private final LoopbackMirrors server = new LoopbackMirrors(FILES);

    @TempDir
    Path data;

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "forbidden, answered HTTP 403",
        "page, sent something other than the file",
        "endless, sent more than the file holds",
        "cut, the connection was cut",
        "stall, stopped answering",
        "circle, redirects without end",
        "astray, redirects to no web address"
    })
    void aBadMirrorLeavesNothingAndTheNextIsTried(String fault, String cause) {
        assertThatThrownBy(() -> fetch(Map.of(), server.mirror(fault)))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("cannot download MNIST", cause);
        assertThat(data.resolve("mnist")).isEmptyDirectory();
        assertThat(fetch(Map.of(), server.mirror(fault), server.mirror("good"))).containsExactly(5, 6);
        assertThat(server.requests()).doesNotContain("/" + fault + "/" + IMAGES);
    }

    @ParameterizedTest
    @CsvSource({"moved", "plain"})
    void takesTheFilesAfterARedirectOrUnpacked(String mirror) {
        assertThat(fetch(Map.of(), server.mirror(mirror))).containsExactly(5, 6);
    }

    @Test
    void fetchesOnlyWhatIsMissing() {
        AtomicFile.write(data.resolve("mnist").resolve(LABELS), gzip(FILES.get(LABELS)));
        fetch(Map.of(), server.mirror("good"));
        fetch(Map.of(), server.mirror("good"));
        assertThat(server.requests()).containsExactly("/good/" + IMAGES);
    }

    @Test
    void twoRunsAtOnceBothSucceed() {
        CompletableFuture<byte[]> other = CompletableFuture.supplyAsync(() -> fetch(Map.of(), server.mirror("paired")));
        assertThat(fetch(Map.of(), server.mirror("paired"))).containsExactly(5, 6);
        assertThat(other.join()).containsExactly(5, 6);
        assertThat(data.resolve("mnist").toFile().list()).containsExactlyInAnyOrder(LABELS, IMAGES);
    }

    @Test
    void offlineNothingIsAskedFor() {
        Download download = download(Map.of(), server.mirror("good"));
        assertThatThrownBy(
                        () -> DataSources.named("mnist", new Environment(data, data, true), Progress.SILENT, download))
                .hasMessageContaining("INKSIEVE_OFFLINE");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void goesThroughTheProxyOfTheEnvironment() {
        URI mirror = server.mirror("good");
        fetch(Map.of("http_proxy", mirror.getAuthority()), mirror);
        // Only a proxy is asked for a whole address.
        assertThat(server.requests()).containsExactly(mirror + LABELS, mirror + IMAGES);
    }

    @Test
    void theHashDecidesOnAResumedFileToo() {
        assertThatThrownBy(() -> fetch(Map.of(), server.mirror("spliced")))
                .hasMessageContaining("sent something other than the file");
        assertThat(data.resolve("mnist")).isEmptyDirectory();
        assertThat(fetch(Map.of(), server.mirror("resumed"))).containsExactly(5, 6);
    }

    private byte[] fetch(Map<String, String> variables, URI... mirrors) {
        return DataSources.named(
                        "mnist", new Environment(data, data, false), Progress.SILENT, download(variables, mirrors))
                .training()
                .images()
                .pixels();
    }

    private static Download download(Map<String, String> variables, URI... mirrors) {
        List<Download.Item> items = Stream.of(LABELS, IMAGES)
                .map(name -> new Download.Item(name, FILES.get(name).length, Sha256.hex(FILES.get(name))))
                .toList();
        Duration stall = Duration.ofMillis(mirrors[0].getPath().equals("/stall/") ? 300 : 30_000);
        Http.Timing timing = new Http.Timing(stall, Duration.ofMinutes(1), Duration.ofMillis(1));
        return new Download(
                "MNIST",
                Arrays.asList(mirrors),
                items,
                new Http(new Proxies(variables, null), SSLContexts::createSystemDefault, timing));
    }
}
