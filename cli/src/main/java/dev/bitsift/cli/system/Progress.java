package dev.bitsift.cli.system;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It appears once a run has lasted a second, and only on a terminal. */
public final class Progress implements AutoCloseable {
    /** These characters move the cursor to the start of the line, and clear the line. */
    static final String ERASE = "\r\033[K";

    private static final int WIDTH = 30;
    private static final long FIRST_MILLIS = 1000;
    private static final long EVERY_MILLIS = 200;

    private final Terminal terminal;
    private final @Nullable Timer timer;
    private LongSupplier done = () -> 0;
    private long total;
    private boolean shown;
    private boolean closed;

    public Progress(Terminal terminal) {
        this.terminal = terminal;
        timer = terminal.interactive() ? new Timer("bitsift-progress", true) : null;
        if (timer != null) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    FIRST_MILLIS,
                    EVERY_MILLIS);
        }
    }

    /** Starts to show the progress of one input. Its {@code total} of bytes is 0 if unknown. */
    public synchronized void follow(LongSupplier done, long total) {
        this.done = done;
        this.total = total;
    }

    /** Returns the share of the current input that is left to read, or 0 if its size is unknown. */
    public synchronized double shareLeft() {
        return closed || total == 0 ? 0 : Math.max(0, 1 - (double) done.getAsLong() / total);
    }

    private synchronized void draw() {
        long bytes = done.getAsLong();
        // If no byte has come yet, the user may be typing the input.
        if (closed || bytes == 0) {
            return;
        }
        String bar = "";
        if (total > 0) {
            double share = Math.min(1, (double) bytes / total);
            int filled = (int) (WIDTH * share);
            bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "% ";
        }
        terminal.err().print(ERASE + bar + String.format(Locale.ROOT, "%.1f MB", bytes / 1e6));
        terminal.err().flush();
        shown = true;
    }

    /** Removes the bar. Call it before writing results, which may go to the same terminal. */
    public synchronized void erase() {
        if (shown) {
            terminal.err().print(ERASE);
            terminal.err().flush();
            shown = false;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
        if (timer != null) {
            timer.cancel();
        }
    }
}
