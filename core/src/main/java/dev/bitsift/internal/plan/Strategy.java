package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.match.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A way to search, ready to build tables for either bit order.
 *
 * @param engine SCALAR or SIMD: what does the bulk of the work
 * @param description what runs, and why if it is not what was asked for
 * @param vectorCode the vector code that it may call, or null
 */
record Strategy(Engine engine, String description, @Nullable VectorCode vectorCode, Tables tables) {
    interface Tables {
        Matcher build(boolean lsbFirst);
    }

    /** Vector kernels that are compiled together. {@code k} is 0 for those that are not the paper's. */
    record VectorCode(Kind kind, int k) {
        static final VectorCode WINDOW = new VectorCode(Kind.WINDOW, 0);
        static final VectorCode ERRORS = new VectorCode(Kind.ERRORS, 0);
        static final VectorCode SET = new VectorCode(Kind.SET, 0);
    }

    enum Kind {
        WINDOW,
        ERRORS,
        SET,
        NAIVE,
        HASH,
        SKIP
    }

    static Strategy scalar(String description, Tables tables) {
        return new Strategy(Engine.SCALAR, description, null, tables);
    }

    Strategy because(String reason) {
        return new Strategy(engine, description + "; " + reason, vectorCode, tables);
    }
}
