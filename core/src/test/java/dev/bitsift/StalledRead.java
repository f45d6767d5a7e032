package dev.bitsift;

import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

/**
 * An executor, and a hook for a {@link ZeroFile}. A worker's read lasts until the thread that made this waits for its
 * task. A search that does not wait therefore returns with the read still under way.
 */
final class StalledRead implements Runnable, Executor {
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    private final Thread caller = Thread.currentThread();
    private final Runnable onceAwaited;
    private volatile boolean begun;
    private volatile boolean over;

    StalledRead(Runnable onceAwaited) {
        this.onceAwaited = onceAwaited;
    }

    boolean isOver() {
        return over;
    }

    @Override
    public void execute(Runnable task) {
        new Thread(task).start();
        // Polls, so that the only future on which the caller ever parks is the task.
        while (!begun) {
            LockSupport.parkNanos(100_000);
        }
    }

    @Override
    public void run() {
        if (Thread.currentThread().equals(caller) || begun) {
            return;
        }
        begun = true;
        awaitCaller();
        onceAwaited.run();
        awaitCaller();
        over = true;
    }

    private void awaitCaller() {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while ((caller.isInterrupted() || !(LockSupport.getBlocker(caller) instanceof Future))
                && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(100_000);
        }
    }
}
