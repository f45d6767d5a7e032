package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.plan.Strategy.VectorCode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one finder runs. It is fixed at build, but for one step: {@code AUTO} starts on the scalar strategy and moves to
 * the vector one once that is compiled, because cold vector code is a hundred times slower and allocates.
 */
public final class Plan {
    private final Options options;
    private volatile Prepared current;
    private volatile boolean settled;

    /** A strategy with its tables. Those for LSB-first text are built on first use, since few finders need both. */
    private static final class Prepared {
        final Strategy strategy;
        final Matcher msbFirst;
        volatile @Nullable Matcher lsbFirst;

        Prepared(Strategy strategy) {
            this.strategy = strategy;
            this.msbFirst = strategy.tables().build(false);
        }

        Matcher lsbFirst() {
            Matcher matcher = lsbFirst;
            if (matcher == null) {
                matcher = strategy.tables().build(true);
                lsbFirst = matcher;
            }
            return matcher;
        }
    }

    private Plan(Options options, Strategy strategy, boolean settled) {
        this.options = options;
        this.current = new Prepared(strategy);
        this.settled = settled;
    }

    public static Plan of(Options options) {
        if (options.engine() == Engine.SIMD) {
            if (options.wantsPaperAlgorithm()) {
                // A combination that is offered nowhere is the better error of the two.
                Planner.choose(options, null);
            }
            VectorSupport support = VectorSupport.get();
            if (support.kernels() == null) {
                throw new UnsupportedOperationException("the SIMD engine cannot run: " + support.reason());
            }
            return new Plan(options, Planner.choose(options, support.kernels()), true);
        }
        if (options.engine() == Engine.SCALAR) {
            return new Plan(options, Planner.choose(options, null), true);
        }
        VectorKernels vectors = VectorTraining.SHARED.kernelsIfAnyAreCompiled();
        if (vectors != null) {
            Strategy strategy = Planner.choose(options, vectors);
            if (strategy.vectorCode() == null || VectorTraining.SHARED.isCompiled(strategy.vectorCode())) {
                return new Plan(options, strategy, true);
            }
        }
        Plan plan = new Plan(options, Planner.choose(options, null), false);
        BackgroundWarmUp.request(plan);
        return plan;
    }

    public Matcher matcher(Bits text) {
        Prepared prepared = current;
        return text.lsbFirst() ? prepared.lsbFirst() : prepared.msbFirst;
    }

    /** Builds the tables for LSB-first text now, and not in the first search of one. */
    public void prepareBothOrders() {
        current.lsbFirst();
    }

    public Engine engine() {
        return current.strategy.engine();
    }

    /** Gets the vector code compiled, if there is any, and lets {@code AUTO} move to it. */
    public void compileVectorCode() {
        VectorKernels vectors =
                options.engine() == Engine.SCALAR ? null : VectorSupport.get().kernels();
        if (vectors == null) {
            return;
        }
        Strategy strategy = settled ? current.strategy : Planner.choose(options, vectors);
        VectorCode code = strategy.vectorCode();
        if (code == null || VectorTraining.SHARED.compile(code, vectors)) {
            settle(strategy);
        }
    }

    /** Once only, so that the background thread cannot replace tables that a warm-up has completed. */
    private synchronized void settle(Strategy strategy) {
        if (!settled) {
            Prepared next = new Prepared(strategy);
            if (current.lsbFirst != null) {
                next.lsbFirst();
            }
            current = next;
            settled = true;
        }
    }

    public String describe() {
        boolean wasSettled = settled;
        Strategy strategy = current.strategy;
        VectorKernels vectors =
                strategy.engine() == Engine.SIMD ? VectorSupport.get().kernels() : null;
        if (vectors != null) {
            return "SIMD (" + vectors.vectorBits() + "-bit vectors): " + strategy.description();
        }
        return "scalar: " + strategy.description() + (wasSettled ? "" : "; " + whyStillScalar());
    }

    private String whyStillScalar() {
        VectorSupport support = VectorSupport.get();
        if (support.kernels() == null) {
            return support.reason();
        }
        VectorCode code = Planner.choose(options, support.kernels()).vectorCode();
        if (code == null) {
            return "scalar code is the faster choice for this search";
        }
        return Objects.requireNonNullElse(
                VectorTraining.SHARED.failure(), "the vector kernels are not compiled yet: warmUp() waits for them");
    }
}
