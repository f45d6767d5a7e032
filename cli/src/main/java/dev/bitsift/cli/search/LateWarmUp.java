package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.cli.system.Progress;
import dev.bitsift.cli.system.VectorModule;
import java.time.Duration;

/**
 * Moves an {@code AUTO} finder to vector code once the rest of the run is long enough to pay for that. Interrupt it
 * when the run is over.
 */
final class LateWarmUp extends Thread {
    // Compiling vector code takes a core for half a second, and a run with no core to spare needs longer to win that
    // back. These are processor times, so a pipe that mostly waits does not reach them.
    private static final long BREAK_EVEN_MILLIS_WITH_A_SPARE_CORE = 1_200;
    private static final long BREAK_EVEN_MILLIS_WITHOUT = 3_000;

    /** A short run ends before the first poll, and in a longer one the scalar code is compiled by then. */
    private static final long POLL_MILLIS = 250;

    private final BitFinder finder;
    private final Progress progress;

    LateWarmUp(BitFinder finder, Progress progress) {
        super("bitsift-late-warm-up");
        this.finder = finder;
        this.progress = progress;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            awaitALongRun();
        } catch (InterruptedException over) {
            return;
        }
        VectorModule.load();
        // Every input is read into arrays. Both bit orders run the same loop.
        for (BitOrder order : BitOrder.values()) {
            finder.warmUpFor(BitText.wrap(new byte[0], order));
        }
    }

    private void awaitALongRun() throws InterruptedException {
        Thread.sleep(POLL_MILLIS);
        Snapshot first = Snapshot.now(progress);
        for (Snapshot before = first, now; ; before = now) {
            Thread.sleep(POLL_MILLIS);
            now = Snapshot.now(progress);
            if (paysOff(first, before, now, Runtime.getRuntime().availableProcessors())) {
                return;
            }
        }
    }

    /**
     * The processor time so far, and the share of the current input that is left, which is 0 if its size is unknown.
     */
    record Snapshot(long busyMillis, double shareLeft) {
        /** If the system does not report processor time, all elapsed time counts as busy. */
        static Snapshot now(Progress progress) {
            Duration busy =
                    ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ofNanos(System.nanoTime()));
            return new Snapshot(busy.toMillis(), progress.shareLeft());
        }
    }

    /**
     * Returns whether enough work is left for vector code to pay off. The rest of a file is estimated from its recent
     * speed, and any run is taken to be at most half over.
     */
    static boolean paysOff(Snapshot first, Snapshot before, Snapshot now, int cores) {
        double busy = (double) (now.busyMillis - before.busyMillis);
        double share = before.shareLeft - now.shareLeft;
        double left =
                Math.max((double) (now.busyMillis - first.busyMillis), share > 0 ? busy * now.shareLeft / share : 0);
        boolean spareCore = cores - busy / POLL_MILLIS > 0.5;
        return left >= (spareCore ? BREAK_EVEN_MILLIS_WITH_A_SPARE_CORE : BREAK_EVEN_MILLIS_WITHOUT);
    }
}
