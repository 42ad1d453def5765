package io.inksieve.device.cpu;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share rounds of work too short for a pool, which takes as long to wake a thread as a round lasts. Each
 * member has its own part of every round, so that part's data stay in one core's cache. The leader is member 0, and also
 * does any part whose member has not begun it: a member that is late, or never comes, holds nothing up.
 */
final class Crew {
    /** A member spins this long before it sleeps: more than the usual wait, and little to lose on a busy machine. */
    private static final long SPIN_NANOS = 100_000;

    /** A wait this much longer than the leader's own work means that a member lost its core to another program. */
    private static final long STALL_NANOS = 1_000_000;

    /** The leader then works alone for many of the scheduler's time slices, so that stalls cost a small share. */
    private static final long ALONE_NANOS = 100_000_000;

    /** The round that dismisses the crew. */
    private static final long LAST = Long.MAX_VALUE;

    private final int size;
    private final AtomicReferenceArray<@Nullable Thread> members;

    /** By part, the latest round in which it was offered, begun and ended. */
    private final AtomicLongArray offered;

    private final AtomicLongArray begun;
    private final AtomicLongArray ended;
    private volatile IntConsumer task = part -> {};
    private volatile @Nullable Throwable failure;
    private long round;
    private long aloneUntil = System.nanoTime();

    Crew(int size) {
        this.size = size;
        members = new AtomicReferenceArray<>(size);
        offered = new AtomicLongArray(size);
        begun = new AtomicLongArray(size);
        ended = new AtomicLongArray(size);
    }

    int size() {
        return size;
    }

    /** For the leader: has each part done once, and waits for them all. A member's failure is thrown here. */
    void run(IntConsumer parts) {
        long start = System.nanoTime();
        if (size == 1 || start - aloneUntil < 0) {
            for (int part = 0; part < size; part++) {
                parts.accept(part);
            }
            return;
        }
        members.set(0, Thread.currentThread());
        task = parts;
        offer(++round);
        parts.accept(0);
        for (int part = 1; part < size; part++) {
            attempt(part, round);
        }
        long worked = System.nanoTime();
        for (int part = 1; part < size; part++) {
            await(ended, part, round);
        }
        long end = System.nanoTime();
        if (end - worked > worked - start + STALL_NANOS) {
            aloneUntil = end + ALONE_NANOS;
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException fault) {
            throw fault;
        }
    }

    /** For each other member: does its part of every round, until the crew is dismissed. */
    void assist(int part) {
        members.set(part, Thread.currentThread());
        for (long seen = await(offered, part, 1); seen != LAST; seen = await(offered, part, seen + 1)) {
            attempt(part, seen);
            LockSupport.unpark(members.get(0));
        }
    }

    void dismiss() {
        offer(LAST);
    }

    private void offer(long next) {
        for (int part = 1; part < size; part++) {
            offered.set(part, next);
            LockSupport.unpark(members.get(part));
        }
    }

    private void attempt(int part, long current) {
        if (begun.compareAndSet(part, current - 1, current)) {
            try {
                task.accept(part);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
            ended.set(part, current);
        }
    }

    /** Returns the part's round, once that is at least {@code wanted}. */
    private static long await(AtomicLongArray rounds, int part, long wanted) {
        long start = System.nanoTime();
        while (rounds.get(part) < wanted) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
            }
        }
        return rounds.get(part);
    }
}
