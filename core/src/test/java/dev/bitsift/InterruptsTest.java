package dev.bitsift;

import static dev.bitsift.BitOrder.MSB_FIRST;
import static dev.bitsift.MatchHandler.IGNORE;
import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** An interrupt ends a search of a file wherever it arrives, and stays set for the caller. */
class InterruptsTest {
    private static final int TWO_TASKS = (4 << 20) + 1;

    private static void assertInterrupted(ThrowingCallable search) {
        Throwable thrown = catchThrowable(search);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(InterruptedIOException.class);
    }

    @Test
    void beforeATaskRuns() {
        Executor interrupting = task -> Thread.currentThread().interrupt();
        assertInterrupted(
                () -> finder("1").scanParallel(new ZeroFile(100, () -> {}), MSB_FIRST, interrupting, 2, IGNORE));
    }

    @Test
    void fromTheHandlerWhenTheTasksAreDone() {
        BitFinder onePerTask = Texts.builder("0").alignment(8 * (TWO_TASKS - 1)).build();
        MatchHandler interrupting = (offset, pattern, inverted, errors) -> {
            Thread.currentThread().interrupt();
            return true;
        };
        assertInterrupted(() ->
                onePerTask.scanParallel(new ZeroFile(TWO_TASKS, () -> {}), MSB_FIRST, Runnable::run, 2, interrupting));
    }

    @Test
    @Timeout(60)
    void whileTheCallerWaitsForAWorker() {
        Thread caller = Thread.currentThread();
        CompletableFuture<Void> reading = new CompletableFuture<>();
        CompletableFuture<Void> over = new CompletableFuture<>();
        ZeroFile stalled = new ZeroFile(100, () -> {
            reading.complete(null);
            while (!over.isDone()) {
                if (LockSupport.getBlocker(caller) instanceof Future) {
                    caller.interrupt();
                    over.join();
                }
                Thread.onSpinWait();
            }
        });
        Executor worker = task -> {
            new Thread(task).start();
            // Spins, so that the only future on which the caller ever parks is the task.
            while (!reading.isDone()) {
                Thread.onSpinWait();
            }
        };
        try {
            assertInterrupted(() -> finder("1").scanParallel(stalled, MSB_FIRST, worker, 2, IGNORE));
        } finally {
            over.complete(null);
        }
    }

    @Test
    void whileASplitReadsBackThroughAChain() {
        AtomicInteger reads = new AtomicInteger();
        ZeroFile file = new ZeroFile(100_000, () -> {
            reads.incrementAndGet();
            Thread.currentThread().interrupt();
        });
        BitFinder chained = Texts.builder("0".repeat(21)).overlapping(false).build();
        assertInterrupted(() -> chained.scanSplit(file, MSB_FIRST, 90_000, 100_000, IGNORE));
        assertThat(reads).hasValue(1);
    }
}
