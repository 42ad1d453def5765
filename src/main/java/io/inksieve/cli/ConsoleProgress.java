package io.inksieve.cli;

import io.inksieve.report.markup.Formats;
import io.inksieve.system.Progress;
import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Bars on a terminal; in a log, one line as each piece of work starts. */
record ConsoleProgress(PrintWriter err, boolean terminal) implements Progress {
    private static final int WIDTH = 79;
    private static final int NAME_WIDTH = 36;

    @Override
    public void notice(String line) {
        err.println(Formats.printable(line));
    }

    @Override
    public Task start(String name, long total) {
        if (!terminal) {
            notice(name + " ...");
            return units -> {};
        }
        ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(Formats.printable(name) + " ".repeat(Math.max(0, NAME_WIDTH - name.length())))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(this::redraw, WIDTH))
                .build();
        return new Task() {
            @Override
            public void advance(long units) {
                bar.stepBy(units);
            }

            @Override
            public void close() {
                bar.close();
                err.println();
            }
        };
    }

    private void redraw(String line) {
        err.print("\r" + line);
        err.flush();
    }
}
