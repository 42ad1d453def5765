package io.inksieve.data;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** A source whose training part is read in the background from the start, while a device opens. */
public final class PrefetchingSource implements DataSource {
    private final DataSource source;
    private final CompletableFuture<DataSet> training;

    public PrefetchingSource(DataSource source) {
        this.source = source;
        training = CompletableFuture.supplyAsync(source::training, task -> {
            Thread thread = new Thread(task, "inksieve-prefetch");
            thread.setDaemon(true);
            thread.start();
        });
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String location() {
        return source.location();
    }

    @Override
    public DataSet training() {
        try {
            return training.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
        }
    }

    @Override
    public DataSource ungrouped() {
        return source.ungrouped();
    }

    @Override
    public Optional<DataSet> test() {
        return source.test();
    }

    @Override
    public boolean isSplitByUs() {
        return source.isSplitByUs();
    }

    @Override
    public DataSet labelled() {
        return source.labelled();
    }
}
