package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.BackgroundWarmUp;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.VectorLoop;
import dev.bitsift.internal.vector.VectorSupport;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one finder runs on each kind of text. Cold vector code is a hundred times slower than scalar code and allocates. So
 * under {@code AUTO} a scalar strategy stands in, until the <em>best</em> one is planned and compiled for that kind.
 *
 * <p>No planning is done under the lock. Two threads may thus plan the same strategy, and the first to finish wins.
 */
public final class Plan {
    private static final List<Bits.Storage> STORAGES = List.of(Bits.Storage.values());
    private static final boolean[] ORDERS = {false, true};
    // For this few fixed bits, vector code is planned about as quickly as its stand-in would be.
    private static final int MAX_QUICK_BITS = 4096;

    private final Options options;
    /**
     * This holds the running strategy for each {@link Bits#kind}, or null for a kind that has not been met. The array
     * is replaced and never changed, so searches take no lock.
     */
    private volatile @Nullable Strategy<Matcher>[] running = noStrategies(Bits.KINDS);
    /** This holds the best strategy for each bit order, or null until it is planned. */
    private final @Nullable Strategy<Matcher>[] best = noStrategies(2);

    private volatile @Nullable String failure;

    private Plan(Options options) {
        this.options = options;
    }

    @SuppressWarnings("unchecked") // Java has no arrays of a generic type.
    private static @Nullable Strategy<Matcher>[] noStrategies(int count) {
        return (Strategy<Matcher>[]) new Strategy<?>[count];
    }

    public static Plan of(Options options) {
        if (options.engine() == Engine.SIMD && VectorSupport.get().kernels() == null) {
            // If the options are offered on no engine, this throws, and that is the more useful of the two errors.
            Planner.choose(options, null, false);
            throw new UnsupportedOperationException(
                    "the SIMD engine cannot run: " + VectorSupport.get().reason());
        }
        Plan plan = new Plan(options);
        plan.meet(Bits.Storage.ARRAY, false);
        return plan;
    }

    public Matcher matcher(Bits text) {
        Strategy<Matcher> strategy = running[text.kind()];
        return (strategy != null ? strategy : meet(text.storage(), text.lsbFirst())).code();
    }

    private Strategy<Matcher> meet(Bits.Storage storage, boolean lsbFirst) {
        if (options.engine() != Engine.AUTO) {
            return run(storage, lsbFirst, best(lsbFirst));
        }
        Strategy<Matcher> planned = failure == null && isQuickToPlan() ? tryBest(lsbFirst) : planned(lsbFirst);
        if (planned != null && planned.loops().missing(storage) == null) {
            return run(storage, lsbFirst, planned);
        }
        Strategy<Matcher> strategy = run(storage, lsbFirst, standIn(lsbFirst));
        boolean hasFailed = planned == null ? failure != null : planned.loops().failure(storage) != null;
        if (!hasFailed && VectorSupport.isPossible()) {
            BackgroundWarmUp.request(new Job(new WeakReference<>(this), storage, lsbFirst));
        }
        return strategy;
    }

    /**
     * Returns whether the caller's thread can afford to plan the best strategy. Vector support must be known already,
     * because the first look for it takes too long.
     */
    private boolean isQuickToPlan() {
        long fixedBits = 0;
        for (Needle needle : options.members().needles()) {
            fixedBits += needle.fixedCount();
        }
        return fixedBits <= MAX_QUICK_BITS && VectorSupport.kernelsIfKnown() != null;
    }

    /**
     * Returns a scalar strategy to run until the vector loops are compiled. It is shared with another kind of storage
     * that still runs one, or else planned anew, since none is kept once it has been replaced.
     */
    private Strategy<Matcher> standIn(boolean lsbFirst) {
        for (Bits.Storage storage : STORAGES) {
            Strategy<Matcher> strategy = running[Bits.kind(storage, lsbFirst)];
            if (strategy != null && !isBest(strategy, lsbFirst)) {
                return strategy;
            }
        }
        return Planner.choose(options, null, lsbFirst);
    }

    /**
     * Installs a strategy for one kind of text, and returns the one that now runs. Only the best strategy replaces
     * another.
     */
    private synchronized Strategy<Matcher> run(Bits.Storage storage, boolean lsbFirst, Strategy<Matcher> strategy) {
        int kind = Bits.kind(storage, lsbFirst);
        Strategy<Matcher> before = running[kind];
        if (before != null && !isBest(strategy, lsbFirst)) {
            return before;
        }
        @Nullable Strategy<Matcher>[] next = running.clone();
        next[kind] = strategy;
        running = next;
        return strategy;
    }

    private synchronized @Nullable Strategy<Matcher> planned(boolean lsbFirst) {
        return best[lsbFirst ? 1 : 0];
    }

    @SuppressWarnings("ReferenceEquality") // Which one it is, and not what it holds.
    private boolean isBest(Strategy<Matcher> strategy, boolean lsbFirst) {
        return strategy == planned(lsbFirst);
    }

    private Strategy<Matcher> best(boolean lsbFirst) {
        Strategy<Matcher> strategy = planned(lsbFirst);
        if (strategy != null) {
            return strategy;
        }
        strategy = Planner.choose(options, vectors(), lsbFirst);
        synchronized (this) {
            strategy = Objects.requireNonNullElse(planned(lsbFirst), strategy);
            best[lsbFirst ? 1 : 0] = strategy;
        }
        return strategy;
    }

    /** Returns the best strategy, or null if no vector code may run or planning fails. {@link #describe} names the failure. */
    private @Nullable Strategy<Matcher> tryBest(boolean lsbFirst) {
        try {
            return vectors() == null ? null : best(lsbFirst);
        } catch (RuntimeException | Error e) {
            failure = "vector code could not be prepared (" + e + ")";
            return null;
        }
    }

    private @Nullable VectorKernels vectors() {
        return options.engine() == Engine.SCALAR ? null : VectorSupport.get().kernels();
    }

    /**
     * The background work for one kind of text. It holds its plan weakly, so that finders which are built and dropped
     * meanwhile do not pile up.
     */
    private record Job(WeakReference<Plan> reference, Bits.Storage storage, boolean lsbFirst) implements Runnable {
        @Override
        public void run() {
            Plan plan = reference.get();
            if (plan != null) {
                plan.settle(storage, lsbFirst);
            }
        }
    }

    /** Moves one kind of text to the best strategy, once the loops that it needs are warmed up. Never throws. */
    public void settle(Bits.Storage storage, boolean lsbFirst) {
        Strategy<Matcher> strategy = tryBest(lsbFirst);
        if (strategy == null) {
            return;
        }
        LoopNeeds loops = strategy.loops();
        // Only AUTO has scalar code stand in for the loops that are wanted but not needed.
        for (VectorLoop loop : options.engine() == Engine.AUTO ? loops.needed() : loops.all()) {
            if (!loop.warmUpUnlessFailed(storage)) {
                return;
            }
        }
        run(storage, lsbFirst, strategy);
    }

    /** Builds the tables for every kind of text, and gets all their vector code compiled. */
    public void warmUp() {
        // A loop that fails for one kind is not tried for the next.
        Set<VectorLoop> failed = new HashSet<>();
        for (Bits.Storage storage : STORAGES) {
            for (boolean lsbFirst : ORDERS) {
                Strategy<Matcher> strategy = tryBest(lsbFirst);
                for (VectorLoop loop : strategy == null
                        ? List.<VectorLoop>of()
                        : strategy.loops().all()) {
                    if (!failed.contains(loop) && !loop.warmUp(storage)) {
                        failed.add(loop);
                    }
                }
                meet(storage, lsbFirst);
            }
        }
    }

    private Strategy<Matcher> forArrays() {
        return Objects.requireNonNull(running[Bits.kind(Bits.Storage.ARRAY, false)]);
    }

    public Engine engine() {
        return forArrays().engine();
    }

    /**
     * Returns a value that is equal for two plans if they now run the same code on each kind of text. What the JIT has
     * compiled for the one then serves the other.
     */
    public Object codeKey() {
        List<Object> keys = new ArrayList<>();
        for (Strategy<Matcher> strategy : running) {
            keys.add(strategy == null ? List.of() : strategy.codeKey());
        }
        return keys;
    }

    public String describe() {
        Strategy<Matcher> strategy = forArrays();
        VectorKernels vectors = VectorSupport.kernelsIfKnown();
        if (strategy.engine() == Engine.SIMD && vectors != null) {
            return "SIMD (" + vectors.vectorBits() + "-bit vectors): " + strategy.description() + trouble(strategy);
        }
        return "scalar: " + strategy.description()
                + (isBest(strategy, false) ? "" : "; " + whyNotBest(Bits.Storage.ARRAY, false));
    }

    /** Names a kind of text that has been met and is still on scalar code, or a loop that failed, if there is one. */
    private String trouble(Strategy<Matcher> vector) {
        for (Bits.Storage storage : STORAGES) {
            for (boolean lsbFirst : ORDERS) {
                Strategy<Matcher> strategy = running[Bits.kind(storage, lsbFirst)];
                if (strategy != null && !isBest(strategy, lsbFirst)) {
                    return "; still scalar for " + storage + (lsbFirst ? ", LSB first: " : ": ")
                            + whyNotBest(storage, lsbFirst);
                }
            }
            for (VectorLoop loop : vector.loops().all()) {
                if (loop.failure(storage) != null) {
                    return "; for " + storage + ", " + loop.failure(storage);
                }
            }
        }
        return "";
    }

    private String whyNotBest(Bits.Storage storage, boolean lsbFirst) {
        VectorSupport support = VectorSupport.get();
        if (support.kernels() == null) {
            return support.reason();
        }
        Strategy<Matcher> planned = planned(lsbFirst);
        return Objects.requireNonNullElse(
                planned == null ? failure : planned.loops().failure(storage),
                "the vector kernels are not ready yet: warmUp() waits for them");
    }
}
