package io.inksieve.cli;

import io.inksieve.server.Server;
import io.inksieve.server.ServerOptions;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Environment;
import io.inksieve.system.TextFile;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = {
            "Read uploaded scans, have people review what is rejected, and export the results.",
            "It prints its URL: open that in a browser, or see /openapi.json there."
        },
        footer = {
            "",
            "Examples:",
            "  inksieve serve --form order.yaml --store orders",
            "  inksieve serve --number --port 0"
        })
final class ServeCommand extends BaseCommand {
    private static final int LEAST_TOKEN_CHARACTERS = 12;
    private static final Pattern TOKEN = Pattern.compile("[!-~]{" + LEAST_TOKEN_CHARACTERS + ",1000}");

    @Option(names = "--form", paramLabel = "TEMPLATE", description = "Each page is this form.")
    private @Nullable Path form;

    @Option(
            names = "--number",
            description =
                    "Each page is one number. With neither, the store's last choice holds; in a new store a page is one character.")
    private boolean number;

    @Option(names = "--model", paramLabel = "FILE", description = "Replaces the built-in model of its kind.")
    private @Nullable Path model;

    @Option(names = "--store", paramLabel = "DIR", description = "Where all is kept; inksieve-store by default.")
    private Path store = Path.of("inksieve-store");

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "The address to listen on; 127.0.0.1 by default. Any but loopback needs a token.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "8080 by default; 0 takes a free one.")
    private int port = 8080;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Holds the token that clients must show. So may INKSIEVE_TOKEN.")
    private @Nullable Path tokenFile;

    @Option(
            names = "--audit",
            paramLabel = "SHARE",
            converter = Share.class,
            description = "The share of fields that is drawn to measure the error rate; 5%% by default.")
    private double audit = 0.05;

    @Option(names = "--max-megabytes", paramLabel = "N", description = "The largest file; 100 by default.")
    private int megabytes = 100;

    @Option(names = "--max-pages", paramLabel = "N", description = "The most pages in a file; 1000 by default.")
    private int pages = 1000;

    @Option(
            names = "--max-queue",
            paramLabel = "N",
            description = "The most documents that wait to be read; 1000 by default.")
    private int queue = 1000;

    /** Serves until the process is told to end, or this thread is interrupted. */
    @Override
    public Integer call() {
        try (Server server = Server.start(options(), err())) {
            Thread stop = new Thread(server::close);
            Runtime.getRuntime().addShutdownHook(stop);
            out().println(server.url());
            out().flush();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException told) {
                Runtime.getRuntime().removeShutdownHook(stop);
            }
        }
        return 0;
    }

    private ServerOptions options() {
        if (form != null && number) {
            throw new BadInputException("give --form or --number, not both");
        } else if (port < 0 || port > 65_535) {
            throw new BadInputException("--port takes a number from 0 to 65535, not " + port);
        } else if (megabytes < 1 || pages < 1 || queue < 1) {
            throw new BadInputException("--max-megabytes, --max-pages and --max-queue must be at least 1");
        }
        return new ServerOptions(
                form,
                number,
                model,
                store,
                host,
                port,
                token(),
                audit,
                new ServerOptions.Limits((long) megabytes << 20, pages, queue));
    }

    /** It is no option of its own, since other users can list a process's arguments. */
    private @Nullable String token() {
        String token = tokenFile == null
                ? Environment.variable("INKSIEVE_TOKEN").orElse(null)
                : TextFile.read(tokenFile, 4096);
        if (token != null && !TOKEN.matcher(token.strip()).matches()) {
            throw new BadInputException(
                    (tokenFile == null ? "INKSIEVE_TOKEN" : tokenFile) + ": a token is one word of at least "
                            + LEAST_TOKEN_CHARACTERS + " ASCII characters; 'openssl rand -hex 16' makes one");
        }
        return token == null ? null : token.strip();
    }

    /** Unlike an error rate, this share may be all. */
    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return text.matches("1(\\.0*)?|100%") ? 1 : new FractionConverter().convert(text);
        }
    }
}
