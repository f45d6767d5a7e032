package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ProbeKernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.Probes;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.internal.warmup.VectorLoop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that a planner may choose.
 *
 * @param engine SCALAR or SIMD: what does the bulk of the work
 * @param speed as {@link Kernel} defines it
 * @param needed see {@link Strategy}
 * @param wanted see {@link Strategy}
 */
record Contender(
        String name, Engine engine, Kernel kernel, double speed, List<VectorLoop> needed, List<VectorLoop> wanted) {
    // A false alarm takes as long as Shift-Or does for this many bytes.
    private static final int ALARM_TIME = 55;
    // A loop that has not been timed counts as this fast where a number is needed.
    private static final double USUAL_VECTOR_SPEED = 20;

    static Contender scalar(String name, Kernel kernel, double speed) {
        return new Contender(name, Engine.SCALAR, kernel, speed, List.of(), List.of());
    }

    static Contender vector(String name, Vectorized<? extends Kernel> kernel) {
        return new Contender(name, Engine.SIMD, kernel.code(), kernel.speed(), kernel.needed(), kernel.wanted());
    }

    /** The probes of a layout, with this kernel to fall back on; or this kernel alone, if that is faster. */
    Contender behindIfFaster(@Nullable ProbeLayout layout, Kernel check, boolean lsbFirst) {
        if (layout == null || layout.speed() <= speed) {
            return this;
        }
        Kernel probing = new ProbeKernel(layout.build(lsbFirst), check, kernel, alarmCost());
        return new Contender("probes backed by ".concat(name), Engine.SCALAR, probing, layout.speed(), needed, wanted);
    }

    /** A faster and weaker kernel, with this one to fall back on. */
    Contender behind(Contender faster, Kernel check) {
        Kernel probing = new ProbeKernel(Probes.of(faster.kernel), check, kernel, alarmCost());
        return new Contender(
                faster.name + " backed by " + name,
                faster.engine,
                probing,
                faster.speed,
                joined(faster.needed, needed),
                joined(faster.wanted, wanted));
    }

    private int alarmCost() {
        return (int) Math.ceil(ALARM_TIME * (Double.isInfinite(speed) ? USUAL_VECTOR_SPEED : speed));
    }

    /** One pass for each, under the first one's name. */
    static Contender union(List<Contender> parts) {
        List<Kernel> kernels = new ArrayList<>();
        List<VectorLoop> needed = new ArrayList<>();
        List<VectorLoop> wanted = new ArrayList<>();
        Contender named = parts.get(0);
        double time = 0;
        for (Contender part : parts) {
            kernels.add(part.kernel);
            needed.addAll(part.needed);
            wanted.addAll(part.wanted);
            time += 1 / part.speed;
            // It is called SIMD only if all of it is.
            named = named.engine == Engine.SIMD && part.engine == Engine.SCALAR ? part : named;
        }
        return new Contender(named.name, named.engine, UnionKernel.of(kernels), 1 / time, needed, wanted);
    }

    private static List<VectorLoop> joined(List<VectorLoop> first, List<VectorLoop> second) {
        List<VectorLoop> loops = new ArrayList<>(first);
        loops.addAll(second);
        return loops;
    }

    /** {@code suffix} follows the name in the description. */
    Strategy driving(Matcher matcher, String suffix) {
        return new Strategy(engine, name.concat(suffix), matcher, needed, wanted);
    }
}
