package dev.bitsift.internal.plan;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The one daemon thread that moves {@code AUTO} finders to vector code. It ends when none is waiting. */
final class BackgroundWarmUp implements Runnable {
    private static final String PROPERTY = "bitsift.backgroundWarmUp";

    // Weak, so that finders which are built and dropped meanwhile do not pile up.
    private static final Queue<WeakReference<Plan>> WAITING = new ArrayDeque<>();
    private static final boolean MODULE_LOADED = VectorSupport.isModuleLoaded();
    private static boolean running;

    private BackgroundWarmUp() {}

    static void request(Plan plan) {
        if (!MODULE_LOADED || isHopeless() || "false".equalsIgnoreCase(System.getProperty(PROPERTY))) {
            return;
        }
        synchronized (WAITING) {
            WAITING.add(new WeakReference<>(plan));
            if (!running) {
                Thread thread = new Thread(null, new BackgroundWarmUp(), "bitsift-warm-up", 0, false);
                thread.setDaemon(true);
                thread.start();
                running = true;
            }
        }
    }

    @Override
    public void run() {
        for (WeakReference<Plan> next = take(); next != null; next = take()) {
            Plan plan = next.get();
            if (plan != null && !isHopeless()) {
                plan.compileVectorCode();
            }
        }
    }

    /** Whether trying again unasked would only burn time. */
    private static boolean isHopeless() {
        return VectorSupport.isKnownToBeMissing() || VectorTraining.SHARED.failure() != null;
    }

    private static @Nullable WeakReference<Plan> take() {
        synchronized (WAITING) {
            running = !WAITING.isEmpty();
            return WAITING.poll();
        }
    }
}
