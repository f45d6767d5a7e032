package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.cli.system.Progress;
import dev.bitsift.cli.system.VectorModule;
import java.time.Duration;

/** Moves an {@code AUTO} finder to vector code once the rest of the run would repay that. Interrupt it when the run is over. */
final class LateWarmUp extends Thread {
    // Processor time, which a pipe that mostly waits does not use up. Training takes a core
    // for half a second, and a run that has none to spare needs longer to win that back.
    private static final long REPAYING_MILLIS_WITH_A_SPARE_CORE = 1_200;
    private static final long REPAYING_MILLIS_WITHOUT = 3_000;
    // Longer than a short run, and than the JIT takes over the scalar code.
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
        Moment first = Moment.now(progress);
        for (Moment before = first, now; ; before = now) {
            Thread.sleep(POLL_MILLIS);
            now = Moment.now(progress);
            if (repays(first, before, now, Runtime.getRuntime().availableProcessors())) {
                return;
            }
        }
    }

    /** The processor time so far, and the share of the current input that is left; 0 if its size is unknown. */
    record Moment(long busyMillis, double shareLeft) {
        /** Where the system does not say, the run counts as busy. */
        static Moment now(Progress progress) {
            Duration busy =
                    ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ofNanos(System.nanoTime()));
            return new Moment(busy.toMillis(), progress.shareLeft());
        }
    }

    /** The rest of this input takes as long as its pace says. For all else, a run is taken to be half over. */
    static boolean repays(Moment first, Moment before, Moment now, int cores) {
        double busy = (double) (now.busyMillis - before.busyMillis);
        double share = before.shareLeft - now.shareLeft;
        double left =
                Math.max((double) (now.busyMillis - first.busyMillis), share > 0 ? busy * now.shareLeft / share : 0);
        boolean spareCore = cores - busy / POLL_MILLIS > 0.5;
        return left >= (spareCore ? REPAYING_MILLIS_WITH_A_SPARE_CORE : REPAYING_MILLIS_WITHOUT);
    }
}
