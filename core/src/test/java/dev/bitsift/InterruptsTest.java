package dev.bitsift;

import static dev.bitsift.BitOrder.MSB_FIRST;
import static dev.bitsift.MatchHandler.IGNORE;
import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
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
        StalledRead read = new StalledRead(Thread.currentThread()::interrupt);
        assertInterrupted(() -> finder("1").scanParallel(new ZeroFile(100, read), MSB_FIRST, read, 2, IGNORE));
        assertThat(read.isOver()).isTrue();
    }

    @Test
    @Timeout(60)
    void whileASourceHasNothingToGive() {
        InputStream idle = new ByteArrayInputStream(new byte[1]) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                Thread.currentThread().interrupt();
                return 0;
            }
        };
        assertInterrupted(() -> finder("1").scan(idle, MSB_FIRST, IGNORE));
    }

    @Test
    void aReadThatIgnoresItIsSearchedFirst() {
        InputStream deaf = new ByteArrayInputStream(new byte[] {1}) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                Thread.currentThread().interrupt();
                return super.read(bytes, offset, length);
            }
        };
        List<Long> found = new ArrayList<>();
        assertInterrupted(() -> finder("1").scan(deaf, MSB_FIRST, Texts.into(found)));
        assertThat(found).containsExactly(7L);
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
