package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.kernel.Backoff;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Prefiltered;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.OnDemandKernel;
import dev.bitsift.internal.vector.Strategy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Combines kernels into one, and works out the speed, description and loops of the result. */
final class Chains {
    private static final String BACKED_BY = " backed by ";

    private Chains() {}

    /** Returns a kernel that runs a prefilter, verifies its candidates, and falls back where too many are false. */
    static Strategy<Kernel> prefiltered(
            Strategy<Kernel> prefilter, Kernel verifier, Strategy<? extends Kernel> fallback) {
        Backoff backoff = Backoff.of(fallback.speed(), verifier instanceof UnionKernel union ? union.size() : 1);
        Kernel chain = new Prefiltered(prefilter.code(), verifier, fallback.code(), backoff);
        return prefilter
                .calledBy(chain)
                .describedAs(describe(prefilter.description(), fallback.description()))
                .withLoops(prefilter.loops().and(fallback.loops()))
                .keyedBy(List.of(verifier.getClass(), fallback.codeKey()));
    }

    /** Names the first two kernels of a chain, which do nearly all the work. */
    private static String describe(String prefilter, String fallback) {
        String next = fallback.contains(BACKED_BY) ? fallback.substring(0, fallback.indexOf(BACKED_BY)) : fallback;
        return next.equals(prefilter) ? fallback : String.join(BACKED_BY, prefilter, next);
    }

    /** Puts the probes of a layout in front of a kernel, if they are faster. Their tables are built only then. */
    static Strategy<Kernel> probedIfFaster(
            @Nullable ProbeLayout layout, Kernel verifier, Strategy<Kernel> fallback, boolean lsbFirst) {
        return layout == null || layout.speed() <= fallback.speed()
                ? fallback
                : prefiltered(Strategy.scalar("probes", layout.build(lsbFirst), layout.speed()), verifier, fallback);
    }

    /** Has a scalar kernel stand in until a kernel's loops are compiled, which is requested when it is first used. */
    static Strategy<Kernel> onDemand(Strategy<Kernel> kernel, Kernel standIn) {
        if (kernel.loops().needed().isEmpty()) {
            return kernel;
        }
        Kernel waiting = new OnDemandKernel(kernel.code(), kernel.loops(), standIn);
        return kernel.calledBy(waiting).withLoops(kernel.loops().onlyWanted());
    }

    /**
     * Returns a kernel that runs each part over the text. It is named after the first scalar part, or the first part if
     * none is scalar.
     */
    static Strategy<Kernel> union(List<Strategy<Kernel>> parts) {
        List<Kernel> kernels = new ArrayList<>();
        Set<Object> keys = new HashSet<>();
        LoopNeeds loops = LoopNeeds.NONE;
        Strategy<Kernel> named = parts.get(0);
        double time = 0;
        for (Strategy<Kernel> part : parts) {
            kernels.add(part.code());
            keys.add(part.codeKey());
            loops = loops.and(part.loops());
            time += 1 / part.speed();
            // The union counts as SIMD only if all of its parts do.
            named = named.engine() == Engine.SIMD && part.engine() == Engine.SCALAR ? part : named;
        }
        Kernel union = UnionKernel.of(kernels);
        return new Strategy<>(
                named.description(), named.engine(), union, 1 / time, loops, List.of(union.getClass(), keys));
    }
}
