package io.inksieve.server;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a server is set up.
 *
 * @param form a template file, or null
 * @param number whether a page is one number; with neither this nor a form, the store's last choice holds
 * @param model replaces the built-in model of its kind
 * @param token what clients must show, or null if the server is for this machine alone
 * @param auditShare the probability that a field is drawn for the random sample
 */
public record ServerOptions(
        @Nullable Path form,
        boolean number,
        @Nullable Path model,
        Path store,
        String host,
        int port,
        @Nullable String token,
        double auditShare,
        Limits limits) {

    /** The most bytes and pages of one file, and the most documents that wait to be read. */
    public record Limits(long bytes, int pages, int queue) {}
}
