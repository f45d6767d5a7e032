package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.simd.jvm.Jvm;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Warms up one {@link Loop} for one kind of storage. Cold vector code allocates some kilobytes in each iteration, so the
 * warm-up makes just the calls that get a loop into C2's queue, and then mostly sleeps.
 */
final class LoopWarmUp {
    static final LoopWarmUp SHARED = new LoopWarmUp(Duration.ofSeconds(20), 400L << 20, Jvm.ALLOCATED_BYTES);

    // C2 queues a method after 5,000 profiled calls, and the count is checked after every 1,024.
    private static final int ROUNDS_BEFORE_PAUSES = 26;
    // A call on an empty range counts as much as any other, and allocates nothing.
    private static final int EMPTY_CALLS_A_ROUND = 256;
    // This many lookups are enough to profile every branch in the loop.
    private static final int LOOKUPS_A_ROUND = 32;
    // C2 now and then compiles a loop that still allocates, as on JDK 21 without a type profile. A fresh copy is then
    // tried after this fraction of the time limit, and again whenever the elapsed time has tripled.
    private static final int FIRST_RENEWAL_DIVISOR = 12;
    // This exceeds the iterations of one call. After a long call, rounds make only empty calls until they have made up
    // for its iterations, and such rounds prove nothing.
    private static final int CLEAN_ROUNDS = 32;
    // C2 drops a method from its queue if the method has not been called for 50 ms.
    private static final long MAX_PAUSE_NANOS = 20_000_000;
    private static final long MIN_PAUSE_NANOS = 1_000_000;
    // A round counts for at most this long. A longer one means that the process was stopped or starved, and C2 with it.
    private static final long MAX_ROUND_NANOS = 100_000_000;

    private final long patienceNanos;
    private final long maxGarbage;
    private final LongSupplier allocatedBytes;

    /**
     * Sets the limits of one attempt. {@code allocatedBytes} gives the bytes that the calling thread has allocated, or -1 if they
     * are not counted.
     */
    LoopWarmUp(Duration patience, long maxGarbage, LongSupplier allocatedBytes) {
        this.patienceNanos = patience.toNanos();
        this.maxGarbage = maxGarbage;
        this.allocatedBytes = allocatedBytes;
    }

    /**
     * Warms the loop up, and returns whether it is compiled. It never throws, but records the reason for a failure in the
     * loop.
     */
    boolean warmUp(Loops loop, Bits.Storage storage) {
        if (loop.isCompiled(storage)) {
            return true;
        }
        try {
            if (allocatedBytes.getAsLong() >= 0) {
                attempt(loop, storage.ofSource());
            } else {
                // A virtual thread's allocation is not counted, so the warm-up runs on a platform thread.
                CompletableFuture.runAsync(() -> attempt(loop, storage.ofSource()), task -> new Thread(task).start())
                        .join();
            }
        } catch (RuntimeException | Error e) {
            loop.warmedUp(storage, "does not run on this JVM (" + Objects.requireNonNullElse(e.getCause(), e) + ")");
        }
        return loop.isCompiled(storage);
    }

    /** Warms up one loop at a time, because C2 works no faster for two, and a second thread would double the garbage. */
    private synchronized void attempt(Loops loop, Bits.Storage storage) {
        if (loop.isCompiled(storage)) {
            return;
        }
        // An interrupt would cut every pause short, and the warm-up would reach its limit on garbage before C2 is done.
        boolean interrupted = Thread.interrupted();
        try (SampleRunner runner = new SampleRunner(loop.samples(), storage)) {
            loop.warmedUp(storage, runUntilClean(loop, storage, runner, loop.failure(storage) == null ? 1 : 10));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /**
     * Runs the loop until it stops allocating, and returns why that failed, or null. The limits on time and garbage
     * are divided by {@code haste}. A retry gets a tenth of them, since it will most likely fail again.
     */
    private @Nullable String runUntilClean(Loops loop, Bits.Storage storage, SampleRunner runner, int haste) {
        long elapsed = 0;
        long renewal = haste > 1 ? 0 : patienceNanos / FIRST_RENEWAL_DIVISOR;
        long atFirst = allocatedBytes.getAsLong();
        long allocated = atFirst;
        for (int round = 0, clean = 0; clean < CLEAN_ROUNDS; round++) {
            long began = System.nanoTime();
            if (allocated < 0) {
                return "cannot be told from a cold one, because the JVM does not count allocation: turn that on, or ask"
                        + " for the SIMD engine";
            }
            if (elapsed > patienceNanos / haste || allocated - atFirst > maxGarbage / haste) {
                return "was not compiled free of garbage in time: warmUp() tries again";
            }
            if (elapsed >= renewal && clean == 0) {
                loop.renew(storage);
                renewal = Math.max(3 * renewal, patienceNanos / 4);
                round = 0;
            }
            if (round >= ROUNDS_BEFORE_PAUSES && clean == 0) {
                LockSupport.parkNanos(Math.max(MIN_PAUSE_NANOS, Math.min(elapsed / 16, MAX_PAUSE_NANOS)));
            }
            long before = allocatedBytes.getAsLong();
            // Compiled code costs little to run, so the last round takes every branch to make sure that all are
            // compiled.
            int iterations = clean == CLEAN_ROUNDS - 1
                    ? runner.iterationsForEveryBranch()
                    : LOOKUPS_A_ROUND / loop.lookupsPerIteration;
            runner.run(EMPTY_CALLS_A_ROUND, Math.max(1, iterations));
            allocated = allocatedBytes.getAsLong();
            clean = allocated == before && allocated >= 0 ? clean + 1 : 0;
            elapsed += Math.min(System.nanoTime() - began, MAX_ROUND_NANOS);
        }
        return null;
    }
}
