package io.inksieve.server;

import io.inksieve.form.Form;
import io.inksieve.server.store.DiskFullException;
import io.inksieve.server.store.Store;
import io.inksieve.system.SetupException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** A running server with its store. */
public final class Server implements AutoCloseable {
    /** How long requests under way get to finish. */
    private static final Duration TO_FINISH = Duration.ofSeconds(10);

    private final Services services;
    private final Javalin http;
    private final String host;
    private boolean closed;

    private Server(Services services, Javalin http, String host) {
        this.services = services;
        this.http = http;
        this.host = host;
    }

    /** Opens the store, listens, and goes on with the documents that are queued. Stack traces of bugs go to {@code log}. */
    public static Server start(ServerOptions options, PrintWriter log) {
        Guard guard = new Guard(options.host(), options.token());
        InetAddress address = guard.address();
        // A mistake in the template is found before a store is made.
        Form form = options.form() == null ? null : Form.load(options.form());
        Store store = Store.open(options.store());
        try {
            Failures failures = new Failures(log);
            Services services = services(store, new Readers(store.templates(), options, form), options, failures);
            Javalin http = Javalin.create(config -> configure(config, services, guard, failures));
            listen(http, address, options.port());
            Server server = new Server(services, http, options.host());
            server.begin();
            return server;
        } catch (RuntimeException fault) {
            store.close();
            throw fault instanceof DiskFullException
                    ? new SetupException(options.store() + ": " + fault.getMessage(), fault)
                    : fault;
        }
    }

    public String url() {
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + http.port();
    }

    /** Every route outside {@code /ui/} but the page's files, as in {@code GET /health}. */
    List<String> publicRoutes() {
        return http.unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(route -> route.method.isHttpMethod() && !route.path.matches("/ui/.*|/|/\\{file}"))
                .map(route -> route.method.name() + " " + route.path)
                .toList();
    }

    /** Lets requests and pages under way finish, and closes the store. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            awaitRequests();
            http.stop();
            services.queue().close();
            services.store().close();
        }
    }

    /** New requests get 503 meanwhile. Jetty's own stop timeout would also wait for connections that are idle. */
    private void awaitRequests() {
        http.jettyServer()
                .server()
                .getDescendant(GracefulHandler.class)
                .shutdown()
                .completeOnTimeout(null, TO_FINISH.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** A start that fails must not change the store's template, so this comes after listening. */
    private void begin() {
        try {
            services.readers().remember();
        } catch (RuntimeException fault) {
            http.stop();
            throw fault;
        }
        services.queue().start(services.decoding().threads());
    }

    private static Services services(Store store, Readers readers, ServerOptions options, Failures failures) {
        Decoding decoding = new Decoding();
        Audit audit = new Audit(store.auditKey(), options.auditShare());
        ReadingQueue queue = new ReadingQueue(
                store,
                document -> new DocumentReader(
                        document, store.documents().original(document.id()), readers.of(document), decoding, audit),
                failures::log);
        return new Services(store, readers, decoding, new Uploads(store, options.limits()), queue, options.limits());
    }

    private static void configure(JavalinConfig config, Services services, Guard guard, Failures failures) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServer(server -> server.setHandler(new GracefulHandler()));
        failures.addTo(config);
        config.routes.before(guard::check);
        config.routes.post(Guard.LOGIN, guard::login);
        new ApiRoutes(services).addTo(config.routes);
        new ReviewRoutes(services).addTo(config.routes);
        new TemplateRoutes(services).addTo(config.routes);
        config.routes.get("/", StaticFiles::serve);
        config.routes.get("/{file}", StaticFiles::serve);
    }

    private static void listen(Javalin http, InetAddress address, int port) {
        try {
            http.start(address.getHostAddress(), port);
        } catch (JavalinException fault) {
            Throwable root = fault;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            throw new SetupException(
                    "cannot listen on " + address.getHostAddress() + ", port " + port + ": " + root.getMessage()
                            + "; give another --port, or --port 0 for a free one",
                    fault);
        }
    }
}
