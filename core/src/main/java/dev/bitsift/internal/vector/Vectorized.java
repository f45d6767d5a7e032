package dev.bitsift.internal.vector;

import dev.bitsift.internal.warmup.VectorLoop;
import java.util.List;

/**
 * A kernel or matcher that runs vector code.
 *
 * @param speed in the unit of {@link VectorLoop#speed}
 * @param needed the loops that must be compiled before {@code AUTO} may run it
 * @param wanted the loops that it can do without for a while
 */
public record Vectorized<T>(T code, double speed, List<VectorLoop> needed, List<VectorLoop> wanted) {
    /** For code with one loop, which takes {@code passes} times as long as that loop's first drill. */
    public Vectorized(T code, VectorLoop loop, double passes) {
        this(code, loop.speed() / passes, List.of(loop), List.of());
    }
}
