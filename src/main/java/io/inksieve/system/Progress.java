package io.inksieve.system;

import java.util.function.Consumer;

/** Where long work tells the user how far it is. Implementations are thread-safe. */
public interface Progress {
    /** Says nothing. */
    Progress SILENT = noticing(line -> {});

    /** Passes on notices, and nothing of how far work is. */
    static Progress noticing(Consumer<String> notices) {
        return new Progress() {
            @Override
            public void notice(String line) {
                notices.accept(line);
            }

            @Override
            public Task start(String name, long total) {
                return units -> {};
            }
        };
    }

    /** One line worth keeping, such as the choice of device. */
    void notice(String line);

    /** Begins a piece of work of {@code total} units. */
    Task start(String name, long total);

    /** A piece of work under way. */
    interface Task extends AutoCloseable {
        void advance(long units);

        @Override
        default void close() {}
    }
}
