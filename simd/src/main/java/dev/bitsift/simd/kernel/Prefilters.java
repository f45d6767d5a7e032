package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.simd.jvm.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the prefilter for a window: the first in this machine's order that suits it, and that has not failed on this
 * JVM. Their speeds are not compared here.
 */
public final class Prefilters {
    /** These are declared fastest first for a machine without wide lookups. {@link #kinds} has the other orders. */
    enum Kind {
        PAIRS,
        FACTORS,
        TWO_BYTES,
        ENDS,
        NEIGHBOURS
    }

    /** These kinds are worth trying on this machine, fastest first. */
    private static final List<Kind> KINDS = kinds();

    private Prefilters() {}

    private static List<Kind> kinds() {
        if (Vectors.CHEAP_LOOKUPS) {
            // Rows save lookups at the price of other instructions, which does not pay where a lookup is just one.
            return List.of(Kind.PAIRS, Kind.FACTORS, Kind.NEIGHBOURS, Kind.TWO_BYTES, Kind.ENDS);
        }
        // Checked indexes slow a lookup of shorts more than a lookup of bytes, but without VBMI a lookup of bytes is
        // slow anyway.
        return Vectors.WIDE_LOOKUPS
                ? List.of(Kind.FACTORS, Kind.TWO_BYTES, Kind.ENDS, Kind.NEIGHBOURS)
                : List.of(Kind.values());
    }

    /**
     * Returns the best prefilter as a kernel. {@code edges} searches the bytes at which a whole vector cannot be
     * loaded.
     */
    public static Strategy<Kernel> of(Window window, Kernel edges) {
        Prefilter best = best(window);
        return Strategy.vector("vector lookups", new VectorKernel(best, edges), best.speed(), LoopNeeds.of(best.loops));
    }

    private static Prefilter best(Window window) {
        for (Kind kind : KINDS) {
            Prefilter prefilter = ifSuited(kind, window);
            if (prefilter != null && prefilter.loops.failure(Bits.Storage.ARRAY) == null) {
                return prefilter;
            }
        }
        return FieldPrefilter.ofMostSelective(window);
    }

    /** Returns a prefilter of this kind, or null if the window or the vector width does not suit it. */
    static @Nullable Prefilter ifSuited(Kind kind, Window window) {
        return switch (kind) {
            case PAIRS -> PairPrefilter.of(window);
            case FACTORS -> FactorPrefilter.of(window);
            case TWO_BYTES -> RowPrefilter.ofTwoBytes(window);
            case ENDS -> RowPrefilter.ofEnds(window);
            case NEIGHBOURS -> FieldPrefilter.ofNeighbours(window);
        };
    }
}
