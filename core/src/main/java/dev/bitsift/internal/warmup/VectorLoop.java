package dev.bitsift.internal.warmup;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One vector loop, and how far its training has come. The JIT compiles it for each kind of storage apart, and that work
 * is shared by the whole JVM, so there is one instance for each loop.
 */
public abstract class VectorLoop {
    /**
     * A sample use of the loop. A loop's drills must take each of its branches, because the first use of a branch that
     * the compiler never saw makes the loop cold again.
     *
     * @param planted what the sample text must hold for the loop to stop
     * @param turnBytes how many bytes one turn of the loop takes
     * @param call runs the loop on a whole number of turns, which may be none. The text goes on far beyond them.
     */
    public record Drill(Needle planted, int turnBytes, Kernel call) {}

    private static final AtomicInteger MEASURED = new AtomicInteger();

    private final String name;

    /** One bit for each kind of storage. */
    private volatile int compiled;

    private volatile int requested;
    private volatile int failed;
    private volatile @Nullable String failure;
    private volatile double speed = Double.POSITIVE_INFINITY;

    protected VectorLoop(String name) {
        this.name = name;
    }

    /** The first is also timed, so it should seldom stop in random text. */
    protected abstract List<Drill> drills();

    /** How many table lookups a turn of the drills makes at least. A loop with more needs fewer turns. */
    protected int lookupsATurn() {
        return 1;
    }

    /** Replaces the code for this storage by a fresh copy, which the JIT compiles anew. */
    protected abstract void renew(Bits.Storage storage);

    /** The bytes that this thread has allocated, or -1 if they are not counted. */
    protected abstract long allocatedBytes();

    /** The storage whose copy of the code runs for this one. */
    protected Bits.Storage codeFor(Bits.Storage storage) {
        return storage.ofSource();
    }

    private int bit(Bits.Storage storage) {
        return 1 << codeFor(storage).index();
    }

    public final boolean isCompiled(Bits.Storage storage) {
        return (compiled & bit(storage)) != 0;
    }

    public final boolean hasFailed(Bits.Storage storage) {
        return (failed & bit(storage)) != 0;
    }

    /** As {@link #isCompiled}, but the first no has the loop trained in the background. */
    public final boolean isCompiledElseRequest(Bits.Storage storage) {
        if (isCompiled(storage)) {
            return true;
        }
        if ((requested & bit(storage)) == 0) {
            request(storage);
        }
        return false;
    }

    private void request(Bits.Storage storage) {
        // A bit that a race loses costs one more request, which finds nothing to do.
        int earlier = requested;
        requested = earlier | bit(storage);
        BackgroundWarmUp.request(() -> Trainer.SHARED.trainUnlessFailed(this, storage));
    }

    /**
     * Its speed here, as {@link Kernel} defines that. Infinite until it is measured, so that a loop gets its chance.
     */
    public final double speed() {
        return speed;
    }

    /** How many loops have a measured speed. A choice between loops is stale if this changed while it was made. */
    public static int measured() {
        return MEASURED.get();
    }

    /** Why the latest training failed, or null. */
    public final @Nullable String failure() {
        return failure;
    }

    final synchronized void succeeded(Bits.Storage storage, double measuredSpeed) {
        if (compiled == 0) {
            speed = measuredSpeed;
            MEASURED.incrementAndGet();
        }
        failed &= ~bit(storage);
        compiled |= bit(storage);
    }

    final synchronized void failed(Bits.Storage storage, String reason) {
        failure = "the vector loop for " + name + " " + reason;
        failed |= bit(storage);
    }

    @Override
    public final String toString() {
        return name;
    }
}
