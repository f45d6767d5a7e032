package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.VectorSupport;
import dev.bitsift.internal.warmup.BackgroundWarmUp;
import dev.bitsift.internal.warmup.Trainer;
import dev.bitsift.internal.warmup.VectorLoop;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one finder runs on each kind of text. Cold vector code is a hundred times slower than scalar code and allocates,
 * so {@code AUTO} starts each kind on the scalar strategy, and moves it to the vector one once that is compiled for it.
 */
public final class Plan {
    private static final List<Bits.Storage> STORAGES = List.of(Bits.Storage.values());

    private final Options options;

    /** By {@link Bits#kind}; null for a kind that has not been met. Replaced and never changed, so searches take no lock. */
    private volatile @Nullable Strategy[] running = new Strategy[Bits.KINDS];

    // By bit order, and built on first use, since few finders need all four.
    private final @Nullable Strategy[] scalar = new Strategy[2];
    private final @Nullable Strategy[] vector = new Strategy[2];

    /** One bit for each kind that runs what it will run for good. */
    private int settled;

    private Plan(Options options) {
        this.options = options;
    }

    public static Plan of(Options options) {
        if (options.engine() == Engine.SIMD && VectorSupport.get().kernels() == null) {
            // A combination that is offered nowhere is the better error of the two.
            Planner.choose(options, null, false);
            throw new UnsupportedOperationException(
                    "the SIMD engine cannot run: " + VectorSupport.get().reason());
        }
        Plan plan = new Plan(options);
        plan.meet(Bits.Storage.ARRAY, false);
        return plan;
    }

    public Matcher matcher(Bits text) {
        Strategy strategy = running[text.kind()];
        return (strategy != null ? strategy : meet(text.storage(), text.lsbFirst())).matcher();
    }

    private synchronized Strategy meet(Bits.Storage storage, boolean lsbFirst) {
        Strategy met = running[Bits.kind(storage, lsbFirst)];
        if (met != null) {
            return met;
        }
        if (options.engine() == Engine.SCALAR) {
            return run(storage, lsbFirst, scalar(lsbFirst), true);
        }
        // The first look for vector support takes too long for a caller's thread.
        VectorKernels vectors = VectorSupport.kernelsIfKnown();
        if (vectors != null && moveOrSayWhatIsMissing(vectors, storage, lsbFirst) == null) {
            return meet(storage, lsbFirst);
        }
        Strategy strategy = run(storage, lsbFirst, scalar(lsbFirst), false);
        if (VectorSupport.isPossible()) {
            BackgroundWarmUp.request(new Job(new WeakReference<>(this), storage, lsbFirst));
        }
        return strategy;
    }

    /** Weak, so that finders which are built and dropped meanwhile do not pile up. */
    private record Job(WeakReference<Plan> reference, Bits.Storage storage, boolean lsbFirst) implements Runnable {
        @Override
        public void run() {
            Plan plan = reference.get();
            if (plan != null) {
                plan.settle(storage, lsbFirst, loop -> Trainer.SHARED.trainUnlessFailed(loop, storage));
            }
        }
    }

    private synchronized Strategy run(Bits.Storage storage, boolean lsbFirst, Strategy strategy, boolean forGood) {
        int kind = Bits.kind(storage, lsbFirst);
        @Nullable Strategy[] next = running.clone();
        next[kind] = strategy;
        running = next;
        settled |= forGood ? 1 << kind : 0;
        return strategy;
    }

    private synchronized boolean isSettled(Bits.Storage storage, boolean lsbFirst) {
        return (settled & (1 << Bits.kind(storage, lsbFirst))) != 0;
    }

    private synchronized Strategy scalar(boolean lsbFirst) {
        Strategy strategy = scalar[lsbFirst ? 1 : 0];
        if (strategy == null) {
            strategy = Planner.choose(options, null, lsbFirst);
            scalar[lsbFirst ? 1 : 0] = strategy;
        }
        return strategy;
    }

    /** Moves one kind of text to the vector strategy, or returns a loop that has to be compiled first. */
    private synchronized @Nullable VectorLoop moveOrSayWhatIsMissing(
            VectorKernels vectors, Bits.Storage storage, boolean lsbFirst) {
        int measured = VectorLoop.measured();
        Strategy strategy = vector[lsbFirst ? 1 : 0];
        // Until a choice has run it is made afresh, because each loop that is trained and timed can change it.
        strategy = strategy != null ? strategy : Planner.choose(options, vectors, lsbFirst);
        VectorLoop missing = options.engine() == Engine.SIMD ? null : strategy.missing(storage);
        if (missing != null) {
            return missing;
        }
        if (measured != VectorLoop.measured()) {
            return moveOrSayWhatIsMissing(vectors, storage, lsbFirst);
        }
        vector[lsbFirst ? 1 : 0] = run(storage, lsbFirst, strategy, true);
        return null;
    }

    /** Trains loops until one kind of text has moved to the vector strategy, or needs one that {@code train} says has failed. */
    private void settle(Bits.Storage storage, boolean lsbFirst, Predicate<VectorLoop> train) {
        VectorKernels vectors =
                options.engine() == Engine.AUTO ? VectorSupport.get().kernels() : null;
        if (vectors == null) {
            return;
        }
        // After a failure the planner may choose another loop.
        for (VectorLoop failed = null; ; ) {
            VectorLoop missing = moveOrSayWhatIsMissing(vectors, storage, lsbFirst);
            if (missing == null || missing.equals(failed)) {
                return;
            }
            failed = train.test(missing) ? null : missing;
        }
    }

    /** Builds the tables for every kind of text, and gets all their vector code compiled. */
    public void warmUp() {
        // A loop that fails for one kind is not tried for the next.
        Set<VectorLoop> failed = new HashSet<>();
        for (Bits.Storage storage : STORAGES) {
            for (boolean lsbFirst : new boolean[] {false, true}) {
                settle(storage, lsbFirst, loop -> train(loop, storage, failed));
                Strategy strategy = meet(storage, lsbFirst);
                strategy.needed().forEach(loop -> train(loop, storage, failed));
                strategy.wanted().forEach(loop -> train(loop, storage, failed));
            }
        }
    }

    private static boolean train(VectorLoop loop, Bits.Storage storage, Set<VectorLoop> failed) {
        if (!failed.contains(loop) && !Trainer.SHARED.train(loop, storage)) {
            failed.add(loop);
        }
        return !failed.contains(loop);
    }

    private Strategy forArrays() {
        return Objects.requireNonNull(running[Bits.kind(Bits.Storage.ARRAY, false)]);
    }

    public Engine engine() {
        return forArrays().engine();
    }

    public String describe() {
        String why = whyScalar(Bits.Storage.ARRAY, false);
        Strategy strategy = forArrays();
        VectorKernels vectors = VectorSupport.kernelsIfKnown();
        if (strategy.engine() == Engine.SIMD && vectors != null) {
            return "SIMD (" + vectors.vectorBits() + "-bit vectors): " + strategy.description() + laggard();
        }
        return "scalar: " + strategy.description() + (why == null ? "" : "; " + why);
    }

    /** Names a kind of text that has been met and is still on scalar code, if there is one. */
    private String laggard() {
        for (Bits.Storage storage : STORAGES) {
            for (boolean lsbFirst : new boolean[] {false, true}) {
                String why = running[Bits.kind(storage, lsbFirst)] == null ? null : whyScalar(storage, lsbFirst);
                if (why != null) {
                    return "; still scalar for " + storage + (lsbFirst ? ", LSB first: " : ": ") + why;
                }
            }
        }
        return "";
    }

    /** Null if this kind of text runs what it will run for good. */
    private @Nullable String whyScalar(Bits.Storage storage, boolean lsbFirst) {
        if (isSettled(storage, lsbFirst)) {
            return null;
        }
        VectorSupport support = VectorSupport.get();
        VectorKernels vectors = support.kernels();
        if (vectors == null) {
            return support.reason();
        }
        VectorLoop missing = moveOrSayWhatIsMissing(vectors, storage, lsbFirst);
        if (missing == null) {
            return null;
        }
        return missing.hasFailed(storage)
                ? missing.failure()
                : "the vector kernels are not compiled yet: warmUp() waits for them";
    }
}
