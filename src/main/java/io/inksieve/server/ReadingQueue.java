package io.inksieve.server;

import io.inksieve.server.store.DiskFullException;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.Pages;
import io.inksieve.server.store.Store;
import io.inksieve.system.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** The threads that read queued documents. The queue itself is in the store, so a restart goes on with the next page. */
final class ReadingQueue implements AutoCloseable {
    /**
     * A process that dies cannot say whether the page was to blame, so every start that stores no page counts. The number
     * leaves room for deaths that had other causes.
     */
    static final int MOST_ATTEMPTS = 10;

    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration TO_FINISH = Duration.ofSeconds(10);

    private final Store store;
    private final Function<Document, DocumentReader> readers;
    private final Consumer<Throwable> bugs;
    private final List<Thread> threads = new ArrayList<>();
    private final Set<Long> taken = new HashSet<>();
    private volatile boolean stopping;
    private volatile boolean stalled;

    ReadingQueue(Store store, Function<Document, DocumentReader> readers, Consumer<Throwable> bugs) {
        this.store = store;
        this.readers = readers;
        this.bugs = bugs;
    }

    void start(int count) {
        for (int i = 0; i < count; i++) {
            Thread thread = new Thread(this::work, "inksieve-reader");
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    /** Says that there is a new document. */
    synchronized void wake() {
        notifyAll();
    }

    /** Whether reading waits for room on the disk. */
    boolean isStalled() {
        return stalled;
    }

    /** Lets the pages under way be stored. An interrupt would close the files that they are written to. */
    @Override
    public void close() {
        stopping = true;
        wake();
        try {
            for (Thread thread : threads) {
                thread.join(TO_FINISH.toMillis());
            }
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        while (!stopping) {
            try {
                take().ifPresent(this::readAndRelease);
            } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
                bugs.accept(fault);
                pause();
            }
        }
    }

    private synchronized Optional<Document> take() {
        Optional<Document> next = store.documents().queue(taken.size() + 1).stream()
                .filter(document -> !taken.contains(document.id()))
                .findFirst();
        next.ifPresentOrElse(document -> taken.add(document.id()), this::pause);
        return next;
    }

    private void readAndRelease(Document document) {
        try {
            read(document);
        } finally {
            synchronized (this) {
                taken.remove(document.id());
            }
        }
    }

    private void read(Document document) {
        long id = document.id();
        if (document.attempts() >= MOST_ATTEMPTS) {
            fail(
                    document,
                    "reading page " + (document.pagesRead() + 1) + " crashed or was cut off " + MOST_ATTEMPTS
                            + " times");
            return;
        }
        untilStored(() -> store.documents().setAttempts(id, document.attempts() + 1));
        try (DocumentReader reader = readers.apply(document)) {
            for (int number = document.pagesRead() + 1; number <= document.pages() && isWanted(id); number++) {
                Pages.NewPage page = read(reader, number);
                untilStored(() -> store.pages().add(id, page));
            }
        } catch (BadInputException fault) {
            fail(document, Decoding.cause(fault, store.documents().original(id)));
        }
        if (stopping) {
            untilStored(() -> store.documents().setAttempts(id, 0));
        }
    }

    /** A bug that one page brings out would come out again, so it fails that page and no other. */
    private Pages.NewPage read(DocumentReader reader, int number) {
        try {
            return reader.read(number);
        } catch (RuntimeException bug) {
            bugs.accept(bug);
            return new Pages.NewPage(number, "", List.of(), Failures.BUG);
        }
    }

    private boolean isWanted(long id) {
        return !stopping && store.documents().find(id).isPresent();
    }

    private void fail(Document document, String error) {
        untilStored(() -> store.pages().failRest(document, error));
    }

    /** A full disk is not the document's fault, so it costs no attempt. */
    private void untilStored(Runnable write) {
        do {
            try {
                write.run();
                stalled = false;
                return;
            } catch (DiskFullException full) {
                stalled = true;
                pause();
            }
        } while (!stopping);
    }

    private synchronized void pause() {
        try {
            if (!stopping) {
                TimeUnit.MILLISECONDS.timedWait(this, RETRY.toMillis());
            }
        } catch (InterruptedException interrupted) {
            stopping = true;
            Thread.currentThread().interrupt();
        }
    }
}
