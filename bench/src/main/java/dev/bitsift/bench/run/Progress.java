package dev.bitsift.bench.run;

import java.time.Duration;
import java.util.Locale;

/** Says on standard error which cell is next, and how long the rest may take. */
final class Progress {
    private final long began = System.nanoTime();
    private int total;
    private int started;
    private int finished;

    void expect(int more) {
        total += more;
    }

    void starting(String cell) {
        started++;
        // A doubtful figure gets more JVMs than were expected.
        total = Math.max(total, started);
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        String left = finished == 0 ? "?" : clock(spent.dividedBy(finished).multipliedBy(total - finished));
        System.err.println("[" + started + "/" + total + ", " + clock(spent) + " gone, " + left + " left] " + cell);
    }

    /** Notes that every cell which was started has finished. */
    void finished() {
        finished = started;
    }

    private static String clock(Duration time) {
        return String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
    }
}
