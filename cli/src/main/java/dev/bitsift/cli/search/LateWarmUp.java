package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.cli.system.VectorModule;
import java.time.Duration;

/** Moves an {@code AUTO} finder to vector code once a run has proved long. Interrupt it when the run is over. */
final class LateWarmUp extends Thread {
    // Processor time, which a pipe that mostly waits does not use up. The warm-up takes a core for some seconds, and a
    // run that has none to spare needs longer to win them back.
    private static final long BUSY_MILLIS_WITH_A_SPARE_CORE = 2_000;
    private static final long BUSY_MILLIS_WITHOUT = 15_000;
    private static final long POLL_MILLIS = 1_000;

    private final BitFinder finder;

    LateWarmUp(BitFinder finder) {
        super("bitsift-late-warm-up");
        this.finder = finder;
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
        finder.warmUp();
    }

    private static void awaitALongRun() throws InterruptedException {
        for (long before = 0; ; ) {
            Thread.sleep(POLL_MILLIS);
            long busy = busyMillis();
            double idleCores = Runtime.getRuntime().availableProcessors() - (double) (busy - before) / POLL_MILLIS;
            if (busy >= (idleCores > 0.5 ? BUSY_MILLIS_WITH_A_SPARE_CORE : BUSY_MILLIS_WITHOUT)) {
                return;
            }
            before = busy;
        }
    }

    /** Where the system does not say, the run counts as long. */
    private static long busyMillis() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toMillis)
                .orElse(BUSY_MILLIS_WITHOUT);
    }
}
