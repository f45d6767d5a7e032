package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.kernel.Backoff;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Prefiltered;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.OnDemandKernel;
import dev.bitsift.internal.vector.Vectorized;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that a planner may choose.
 *
 * @param engine SCALAR or SIMD, whichever does the bulk of the work
 * @param speed the kernel's speed, as {@link Kernel} defines it
 */
record Contender(String name, Engine engine, Kernel kernel, double speed, LoopNeeds loops) {
    private static final String BACKED_BY = " backed by ";

    static Contender scalar(String name, Kernel kernel, double speed) {
        return new Contender(name, Engine.SCALAR, kernel, speed, LoopNeeds.NONE);
    }

    static Contender vector(String name, Vectorized<? extends Kernel> kernel) {
        return new Contender(name, Engine.SIMD, kernel.code(), kernel.speed(), kernel.loops());
    }

    /** Puts the probes of a layout in front of this kernel, if they are faster. Their tables are built only then. */
    Contender behindIfFaster(@Nullable ProbeLayout layout, Kernel verifier, boolean lsbFirst) {
        return layout == null || layout.speed() <= speed
                ? this
                : behind(scalar("probes", layout.build(lsbFirst), layout.speed()), verifier);
    }

    /** Puts a prefilter in front of this kernel, which becomes its fallback. */
    Contender behind(Contender prefilter, Kernel verifier) {
        Backoff backoff = Backoff.of(speed, verifier instanceof UnionKernel union ? union.size() : 1);
        Kernel chain = new Prefiltered(prefilter.kernel, verifier, kernel, backoff);
        // A name tells the first two kernels of a chain, which do nearly all the work.
        String next = name.contains(BACKED_BY) ? name.substring(0, name.indexOf(BACKED_BY)) : name;
        String both = next.equals(prefilter.name) ? name : String.join(BACKED_BY, prefilter.name, next);
        return new Contender(both, prefilter.engine, chain, prefilter.speed, prefilter.loops.and(loops));
    }

    /** Adds the loops of other code that runs beside this kernel. */
    Contender needing(LoopNeeds more) {
        return new Contender(name, engine, kernel, speed, loops.and(more));
    }

    /**
     * Has a scalar kernel stand in until this kernel's loops are compiled. Their compilation is requested when it is
     * first used.
     */
    Contender onDemand(Kernel standIn) {
        return loops.needed().isEmpty()
                ? this
                : new Contender(name, engine, new OnDemandKernel(kernel, loops, standIn), speed, loops.onlyWanted());
    }

    /**
     * Returns a kernel that runs each part over the text. It is named after the first scalar part, or the first part if
     * none is scalar.
     */
    static Contender union(List<Contender> parts) {
        List<Kernel> kernels = new ArrayList<>();
        LoopNeeds loops = LoopNeeds.NONE;
        Contender named = parts.get(0);
        double time = 0;
        for (Contender part : parts) {
            kernels.add(part.kernel);
            loops = loops.and(part.loops);
            time += 1 / part.speed;
            // The union counts as SIMD only if all of its parts do.
            named = named.engine == Engine.SIMD && part.engine == Engine.SCALAR ? part : named;
        }
        return new Contender(named.name, named.engine, UnionKernel.of(kernels), 1 / time, loops);
    }

    /**
     * Returns the strategy in which this kernel drives a matcher. {@code suffix} follows the kernel's name in the
     * description.
     */
    Strategy driving(Matcher matcher, String suffix) {
        return new Strategy(engine, name.concat(suffix), matcher, loops);
    }
}
