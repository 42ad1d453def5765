package io.inksieve.data.download;

import static io.inksieve.data.download.LoopbackFixture.HURRIED;
import static io.inksieve.data.download.LoopbackFixture.PATIENT;
import static io.inksieve.data.download.Scripts.FILE;
import static io.inksieve.data.download.Scripts.answer;
import static io.inksieve.data.download.Scripts.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.download.LoopbackServer.Script;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Retries, resumption and the deadline. */
class RetryTest {
    private static final String TAG = "ETag: \"a\"";

    @RegisterExtension
    final LoopbackFixture loopback = new LoopbackFixture();

    @Test
    void triesAgainAfterAHangUpAndABusyServer() throws IOException {
        LoopbackServer server = loopback.serve(peer -> peer.request(), answer("503 Busy", 0, ""), file());
        assertThat(get(server, PATIENT)).isEqualTo(FILE);
        assertThat(loopback.notices())
                .containsExactly(
                        "file: " + server.authority() + ": the connection was cut; trying again",
                        "file: " + server.authority() + ": answered HTTP 503; trying again");
    }

    @ParameterizedTest
    @CsvSource({"429, 4", "500, 4", "403, 1", "404, 1", "206, 1"})
    void triesAgainOnlyWhereThatMayHelpAndNotForEver(int status, int tries) throws IOException {
        LoopbackServer server = loopback.serve(answer(status + " No", 0, ""));
        assertThatThrownBy(() -> get(server, PATIENT)).hasMessage("answered HTTP " + status);
        assertThat(server.connections()).isEqualTo(tries);
    }

    @Test
    void thePauseDoublesAndNeverPassesTheDeadline() throws IOException {
        Http.Timing timing = new Http.Timing(Duration.ofSeconds(30), Duration.ofMinutes(1), Duration.ofHours(1));
        assertThat(IntStream.of(1, 2, 3).mapToLong(n -> timing.pauseAfter(n).toHours()))
                .containsExactly(1L, 2L, 4L);
        LoopbackServer server = loopback.serve(answer("503 Busy", 0, ""), file());
        assertThatThrownBy(() -> get(server, timing)).hasMessage("answered HTTP 503");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ETag|\"a\"", "Last-Modified|Thu, 01 Jan 2026 00:00:00 GMT"})
    void asksForTheRestOfTheSameVersion(String header, String version) throws IOException {
        LoopbackServer server = loopback.serve(
                answer("200 OK", 10, "0123", header + ": " + version),
                answer("206 Rest", 6, "456789", "Content-Range: bytes 4-9/10"));
        assertThat(get(server, PATIENT)).isEqualTo(FILE);
        assertThat(server.heard().get(0)).doesNotContain("Range");
        assertThat(server.heard().get(1)).contains("\nRange: bytes=4-\r", "\nIf-Range: " + version + "\r");
    }

    @Test
    void resumesBehindARedirect() throws IOException {
        LoopbackServer store = loopback.serve(
                answer("200 OK", 10, "0123", TAG), answer("206 Rest", 6, "456789", "Content-Range: bytes 4-9/10"));
        LoopbackServer front =
                loopback.serve(answer("302 Moved", 0, "", "Location: http://" + store.authority() + "/x"));
        assertThat(get(front, PATIENT)).isEqualTo(FILE);
        assertThat(store.heard().get(1)).contains("\nRange: bytes=4-\r");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9})
    void goesOnForAsLongAsEachTryBringsSomething(int promised) throws IOException {
        Script[] scripts = IntStream.range(0, 10)
                .mapToObj(i -> i == 0
                        ? answer("200 OK", 10, "0", TAG)
                        : answer("206 Rest", Math.min(promised, 10 - i), "" + i, range(i, Math.min(promised, 10 - i))))
                .toArray(Script[]::new);
        assertThat(get(loopback.serve(scripts), PATIENT)).isEqualTo(FILE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ETag: W/\"a\"", "Server: nameless"})
    void startsAfreshWithoutAStrongValidator(String header) throws IOException {
        LoopbackServer server = loopback.serve(answer("200 OK", 10, "abcd", header), file());
        assertThat(get(server, PATIENT)).isEqualTo(FILE);
        assertThat(server.heard()).noneMatch(request -> request.contains("Range"));
    }

    @ParameterizedTest
    @CsvSource({
        "200 Changed, Server: any, 0123456789, 2",
        "416 No, Content-Range: bytes */3, '', 3",
        "206 Elsewhere, Content-Range: bytes 5-9/10, 56789, 3",
        "206 Changed, Content-Range: bytes 4-9/10, 456789, 3"
    })
    void dropsWhatItHasIfTheAnswerDoesNotContinueIt(String status, String header, String body, int tries)
            throws IOException {
        String tag = status.endsWith("Changed") ? "ETag: \"b\"" : TAG;
        LoopbackServer server = loopback.serve(
                answer("200 OK", 10, "abcd", TAG), answer(status, body.length(), body, header, tag), file());
        assertThat(get(server, PATIENT)).isEqualTo(FILE);
        assertThat(server.connections()).isEqualTo(tries);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HTTP/1.1 200 OK\r\nX-Slow: ",
                "HTTP/1.1 200 OK\r\nContent-Length: 1000000\r\n\r\n",
                "HTTP/1.1 302 Moved\r\nLocation: /x\r\nContent-Length: 1000000\r\n\r\n"
            })
    void theDeadlineEndsWhateverTrickles(String start) throws IOException {
        LoopbackServer server = loopback.serve(trickling(start));
        assertThatThrownBy(() -> get(server, HURRIED)).hasMessage("is too slow");
    }

    @Test
    void theBodyOfARefusalIsNotWaitedFor() throws IOException {
        LoopbackServer server = loopback.serve(trickling(Scripts.head("404 No", 1_000_000)));
        assertThatThrownBy(() -> get(server, PATIENT)).hasMessage("answered HTTP 404");
    }

    @Test
    void headersWithoutEndAreRefused() throws IOException {
        LoopbackServer server = loopback.serve(trickling("HTTP/1.1 200 OK\r\n" + "X-More: 1\r\n".repeat(1000)));
        assertThatThrownBy(() -> get(server, PATIENT)).hasMessage("sent an answer that is not valid HTTP");
    }

    private static Script trickling(String start) {
        return peer -> {
            peer.request();
            peer.send(start);
            peer.trickle("x");
        };
    }

    private static String range(int first, int length) {
        return "Content-Range: bytes " + first + "-" + (first + length - 1) + "/10";
    }

    private String get(LoopbackServer server, Http.Timing timing) throws Failure {
        Http http = new Http(new Proxies(Map.of(), null), SSLContexts::createSystemDefault, timing);
        return loopback.get(http, "http://" + server.authority());
    }
}
