package dev.bitsift.internal.vector;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Runs the one daemon thread that warms up vector loops for {@code AUTO} finders. The thread ends when no job is waiting.
 */
public final class BackgroundWarmUp implements Runnable {
    private static final String PROPERTY = "bitsift.backgroundWarmUp";
    private static final Queue<Runnable> WAITING = new ArrayDeque<>();

    private static boolean running;

    private BackgroundWarmUp() {}

    /**
     * Queues a job, and never throws. If no thread may start, the job is dropped, and finders stay on scalar code until
     * {@code warmUp()}.
     */
    public static void request(Runnable job) {
        synchronized (WAITING) {
            try {
                if ("false".equalsIgnoreCase(System.getProperty(PROPERTY))) {
                    return;
                }
                if (!running) {
                    Thread thread = new Thread(null, new BackgroundWarmUp(), "bitsift-warm-up", 0, false);
                    thread.setDaemon(true);
                    thread.start();
                    running = true;
                }
                WAITING.add(job);
            } catch (SecurityException | OutOfMemoryError ignored) {
                // A security manager forbids the thread, or the system has none to give.
            }
        }
    }

    @Override
    public void run() {
        for (Runnable job = take(); job != null; job = take()) {
            try {
                job.run();
            } catch (RuntimeException | Error ignored) {
                // A job records its own failure, unless even that fails. The jobs behind it must still run.
            }
        }
    }

    private static @Nullable Runnable take() {
        synchronized (WAITING) {
            running = !WAITING.isEmpty();
            return WAITING.poll();
        }
    }
}
