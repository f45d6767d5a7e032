package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Vectorized;

/**
 * A way to search text of one bit order, with its tables built.
 *
 * @param engine SCALAR or SIMD, whichever does the bulk of the work
 * @param description what runs, and why if it is not what was asked for
 */
record Strategy(Engine engine, String description, Matcher matcher, LoopNeeds loops) {
    static Strategy scalar(String description, Matcher matcher) {
        return new Strategy(Engine.SCALAR, description, matcher, LoopNeeds.NONE);
    }

    static Strategy vector(String description, Vectorized<Matcher> matcher) {
        return new Strategy(Engine.SIMD, description, matcher.code(), matcher.loops());
    }

    Strategy because(String reason) {
        return new Strategy(engine, description + "; " + reason, matcher, loops);
    }
}
