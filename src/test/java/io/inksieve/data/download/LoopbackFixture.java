package io.inksieve.data.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.inksieve.data.download.LoopbackServer.Script;
import io.inksieve.system.Progress;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.net.ServerSocketFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts a test's servers, fetches from them, and stops them afterwards. */
final class LoopbackFixture implements AfterEachCallback {
    static final Http.Timing PATIENT =
            new Http.Timing(Duration.ofSeconds(30), Duration.ofMinutes(1), Duration.ofMillis(1));

    /** The deadline comes long before a silence would count. */
    static final Http.Timing HURRIED =
            new Http.Timing(Duration.ofMinutes(10), Duration.ofMillis(500), Duration.ofMillis(1));

    private final List<LoopbackServer> servers = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    LoopbackServer serve(Script... scripts) throws IOException {
        return serve(ServerSocketFactory.getDefault(), scripts);
    }

    LoopbackServer serve(ServerSocketFactory sockets, Script... scripts) throws IOException {
        LoopbackServer server = new LoopbackServer(sockets, scripts);
        servers.add(server);
        return server;
    }

    String get(Http http, String origin) throws Failure {
        URI address = URI.create(origin + "/file");
        return new String(http.get(address, 1 << 20, "file", Progress.noticing(notices::add)), ISO_8859_1);
    }

    List<String> notices() {
        return notices;
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        for (LoopbackServer server : servers) {
            server.close();
        }
    }
}
