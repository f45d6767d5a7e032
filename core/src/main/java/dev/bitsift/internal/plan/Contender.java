package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ProbeKernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.Probes;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Vectorized;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that a planner may choose.
 *
 * @param engine SCALAR or SIMD: what does the bulk of the work
 * @param speed as {@link Kernel} defines it
 */
record Contender(String name, Engine engine, Kernel kernel, double speed, LoopNeeds loops) {
    // A false alarm takes as long as Shift-Or does for this many bytes.
    private static final int ALARM_TIME = 55;

    static Contender scalar(String name, Kernel kernel, double speed) {
        return new Contender(name, Engine.SCALAR, kernel, speed, LoopNeeds.NONE);
    }

    static Contender vector(String name, Vectorized<? extends Kernel> kernel) {
        return new Contender(name, Engine.SIMD, kernel.code(), kernel.speed(), kernel.loops());
    }

    /** The probes of a layout, with this kernel to fall back on; or this kernel alone, if that is faster. */
    Contender behindIfFaster(@Nullable ProbeLayout layout, Kernel check, boolean lsbFirst) {
        return layout == null || layout.speed() <= speed
                ? this
                : behind(scalar("probes", layout.build(lsbFirst), layout.speed()), check);
    }

    /** A faster and weaker kernel, with this one to fall back on. */
    Contender behind(Contender faster, Kernel check) {
        Kernel probing = new ProbeKernel(Probes.of(faster.kernel), check, kernel, (int) Math.ceil(ALARM_TIME * speed));
        String both = faster.name.equals(name) ? name : String.join(" backed by ", faster.name, name);
        return new Contender(both, faster.engine, probing, faster.speed, faster.loops.and(loops));
    }

    /** One pass for each, under the first one's name. */
    static Contender union(List<Contender> parts) {
        List<Kernel> kernels = new ArrayList<>();
        LoopNeeds loops = LoopNeeds.NONE;
        Contender named = parts.get(0);
        double time = 0;
        for (Contender part : parts) {
            kernels.add(part.kernel);
            loops = loops.and(part.loops);
            time += 1 / part.speed;
            // It is called SIMD only if all of it is.
            named = named.engine == Engine.SIMD && part.engine == Engine.SCALAR ? part : named;
        }
        return new Contender(named.name, named.engine, UnionKernel.of(kernels), 1 / time, loops);
    }

    /** {@code suffix} follows the name in the description. */
    Strategy driving(Matcher matcher, String suffix) {
        return new Strategy(engine, name.concat(suffix), matcher, loops);
    }
}
