package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.vector.BackgroundWarmUp;
import dev.bitsift.internal.vector.VectorLoop;
import dev.bitsift.simd.jvm.Jvm;
import dev.bitsift.simd.jvm.Loads;
import dev.bitsift.simd.jvm.Operators;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds a {@link Loop}'s {@linkplain Copies copies}, one for each kind of storage, and the state of their warm-up. The
 * JIT's work is shared by the whole JVM, so there is one instance for each loop.
 */
public abstract class Loops implements VectorLoop {
    private static final List<Bits.Storage> STORAGES = List.of(Bits.Storage.values());

    private static final int MAX_PADDING = 8;

    static {
        if (Jvm.checksLookupIndexes()) {
            Operators.resolve();
        }
    }

    private final MethodHandles.Lookup host;
    private final Class<? extends Loop> code;
    /** The number of table lookups in one iteration of the warm-up. A loop with more lookups needs fewer iterations. */
    final int lookupsPerIteration;

    /**
     * The copies, indexed by {@link Bits#kind}. No lock is needed, because a race makes no second copy and a copy has
     * no state to publish.
     */
    private final @Nullable Loop[] copies = new Loop[Bits.KINDS];

    private final @Nullable String[] failures = new String[STORAGES.size()];
    /** Has one bit for each kind of storage, which is set once the loop is compiled for it. */
    private volatile int compiled;

    private volatile int requested;
    // Only LoopWarmUp changes this count, under its lock.
    private int renewals;

    /** Creates the holder of a loop's copies. {@code host} must be a lookup from the package of {@code code}. */
    protected Loops(MethodHandles.Lookup host, Class<? extends Loop> code, int lookupsPerIteration) {
        this.host = host;
        this.code = code;
        this.lookupsPerIteration = lookupsPerIteration;
    }

    protected abstract List<WarmUpSample> samples();

    /**
     * Returns the loads of a loop class, given that class's own lookup. The original class serves as the copy for
     * arrays.
     */
    public static Loads loadsOf(MethodHandles.Lookup loop) {
        int key = Objects.requireNonNullElse(Copies.constants(loop, Integer.class), 0);
        return loop.lookupClass() == Loop.class
                ? Loads.ofAnyStorage()
                : Loads.of(STORAGES.get(key % STORAGES.size())).padded(key / STORAGES.size() % MAX_PADDING);
    }

    final Loop forText(Bits text) {
        Loop loop = copies[text.kind()];
        return loop != null ? loop : copy(text.storage(), 0);
    }

    /** Replaces the code for this storage by a fresh copy, which the JIT compiles anew. */
    final void renew(Bits.Storage storage) {
        copy(storage, ++renewals);
    }

    private Loop copy(Bits.Storage storage, int renewal) {
        // The key is a number, because a record's first hashCode() would cost a cold JVM 30 ms.
        int key = renewal * STORAGES.size() + slot(storage);
        // Using the original class for arrays saves a cold JVM one copy, and lets coverage and mutation tools see the
        // code run.
        Loop loop = key == 0 ? (Loop) Copies.instantiate(host, code) : Copies.of(host, Loop.class, code, key);
        if (key != 0 && loop.getClass() == code) {
            throw new UnsupportedOperationException(
                    "the vector loops cannot be copied under this class loader or security manager: use the scalar engine");
        }
        for (Bits.Storage alike : STORAGES) {
            if (slot(alike) == slot(storage)) {
                copies[Bits.kind(alike, false)] = loop;
                copies[Bits.kind(alike, true)] = loop;
            }
        }
        return loop;
    }

    private static int slot(Bits.Storage storage) {
        return storage.ofSource().index();
    }

    @Override
    public final boolean isCompiled(Bits.Storage storage) {
        return (compiled & (1 << slot(storage))) != 0;
    }

    @Override
    public final boolean warmUp(Bits.Storage storage) {
        return LoopWarmUp.SHARED.warmUp(this, storage);
    }

    @Override
    public final synchronized @Nullable String failure(Bits.Storage storage) {
        return failures[slot(storage)];
    }

    @Override
    public final boolean isCompiledElseRequest(Bits.Storage storage) {
        if (isCompiled(storage)) {
            return true;
        }
        // If a race loses a bit, the only cost is one more request, which finds nothing to do.
        int earlier = requested;
        if ((earlier & (1 << slot(storage))) == 0) {
            requested = earlier | (1 << slot(storage));
            BackgroundWarmUp.request(() -> warmUpUnlessFailed(storage));
        }
        return false;
    }

    /** Records the outcome of a warm-up. {@code problem} is null if the loop is now compiled. */
    final synchronized void warmedUp(Bits.Storage storage, @Nullable String problem) {
        failures[slot(storage)] = problem == null ? null : "the vector loop " + this + " " + problem;
        compiled |= problem == null ? 1 << slot(storage) : 0;
    }

    @Override
    public final String toString() {
        return code.getSimpleName();
    }
}
