package dev.bitsift.bench.harness;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;

/** Counts the bytes that threads allocate. */
public final class Allocation {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Map<Long, Long> byThread = new HashMap<>();

    public static long ofThisThread() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    /** The JVM forgets a thread that has ended, so it counts as it stood at the last call. Call this often. */
    public long ofAllThreads() {
        for (long thread : THREADS.getAllThreadIds()) {
            byThread.merge(thread, THREADS.getThreadAllocatedBytes(thread), Math::max);
        }
        return byThread.values().stream().mapToLong(Long::longValue).sum();
    }
}
