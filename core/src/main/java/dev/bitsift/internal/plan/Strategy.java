package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.internal.warmup.VectorLoop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to search text of one bit order, with its tables built.
 *
 * @param engine SCALAR or SIMD: what does the bulk of the work
 * @param description what runs, and why if it is not what was asked for
 * @param needed the vector loops that must be compiled before {@code AUTO} may run it
 * @param wanted the others that it may call
 */
record Strategy(Engine engine, String description, Matcher matcher, List<VectorLoop> needed, List<VectorLoop> wanted) {
    static Strategy scalar(String description, Matcher matcher) {
        return new Strategy(Engine.SCALAR, description, matcher, List.of(), List.of());
    }

    static Strategy vector(String description, Vectorized<Matcher> matcher) {
        return new Strategy(Engine.SIMD, description, matcher.code(), matcher.needed(), matcher.wanted());
    }

    Strategy because(String reason) {
        return new Strategy(engine, description + "; " + reason, matcher, needed, wanted);
    }

    /** The first needed loop that is not compiled for this storage, or null. */
    @Nullable
    VectorLoop missing(Bits.Storage storage) {
        for (VectorLoop loop : needed) {
            if (!loop.isCompiled(storage)) {
                return loop;
            }
        }
        return null;
    }
}
