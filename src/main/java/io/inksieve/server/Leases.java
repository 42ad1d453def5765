package io.inksieve.server;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;

/**
 * Which session has which field on its screen. They are kept in memory only: after a restart, versions alone keep reviewers
 * from overwriting each other. Not thread-safe.
 */
final class Leases {
    static final Duration LENGTH = Duration.ofMinutes(2);

    private final InstantSource clock;
    private final Map<Long, Lease> byField = new LinkedHashMap<>();

    /** A field that was asked for by name stays with its session even if it is not in the queue. */
    private record Lease(String session, Instant end, boolean byName) {}

    Leases(InstantSource clock) {
        this.clock = clock;
    }

    /** Renews the session's leases and returns their fields, the oldest first. Those not {@code waiting} any more end. */
    List<Long> renew(String session, LongPredicate waiting) {
        Instant now = clock.instant();
        byField.entrySet().removeIf(entry -> {
            Lease lease = entry.getValue();
            return !lease.end().isAfter(now)
                    || (lease.session().equals(session) && !lease.byName() && !waiting.test(entry.getKey()));
        });
        byField.replaceAll((field, lease) ->
                lease.session().equals(session) ? new Lease(session, now.plus(LENGTH), lease.byName()) : lease);
        return byField.entrySet().stream()
                .filter(entry -> entry.getValue().session().equals(session))
                .map(Map.Entry::getKey)
                .toList();
    }

    void grant(long field, String session, boolean byName) {
        Lease held = byField.get(field);
        boolean wasByName = held != null && held.session().equals(session) && held.byName();
        byField.put(field, new Lease(session, clock.instant().plus(LENGTH), byName || wasByName));
    }

    boolean isHeldByAnother(long field, String session) {
        Lease lease = byField.get(field);
        return lease != null && !lease.session().equals(session) && lease.end().isAfter(clock.instant());
    }

    int count() {
        return byField.size();
    }

    void end(long field) {
        byField.remove(field);
    }

    void endAll(String session) {
        byField.values().removeIf(lease -> lease.session().equals(session));
    }
}
