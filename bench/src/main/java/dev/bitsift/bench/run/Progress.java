package dev.bitsift.bench.run;

import java.time.Duration;
import java.util.Locale;

/** Says on standard error which cell is next, and how long the rest may take. */
public final class Progress {
    private final long began = System.nanoTime();
    private final int total;
    private int done;

    public Progress(int total) {
        this.total = total;
    }

    public void next(Cell cell) {
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        String left = done == 0 ? "?" : clock(spent.dividedBy(done).multipliedBy(total - done));
        done++;
        System.err.println("[" + done + "/" + total + ", " + clock(spent) + " gone, " + left + " left] " + cell.name());
    }

    private static String clock(Duration time) {
        return String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
    }
}
