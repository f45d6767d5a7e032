package dev.bitsift.simd.kernel;

import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.simd.jvm.Jvm;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Pass;

/** Chooses the filter for a window: the fastest that suits it and this CPU. */
final class Filters {
    private Filters() {}

    /** {@code edges} finds where a whole vector cannot be loaded. */
    static Vectorized<VectorKernel> of(Window window, Kernel edges) {
        // Checked indexes cost a lookup of shorts more than one of bytes, but without VBMI that of bytes is slow.
        Pass pairs = Vectors.WIDE_LOOKUPS && Jvm.checksLookupIndexes() ? null : PairFilter.of(window);
        if (pairs != null) {
            return filter(pairs, PairFilter.SPEED, edges);
        }
        Pass factors = FactorFilter.of(window);
        if (factors != null) {
            return filter(factors, FactorFilter.SPEED, edges);
        }
        RowFilter rows = RowFilter.ofTwoBytes(window);
        rows = rows != null ? rows : RowFilter.ofEnds(window);
        if (rows != null) {
            return filter(rows, rows.speed(), edges);
        }
        FieldFilter fields = FieldFilter.of(window);
        return filter(fields, fields.speed(), edges);
    }

    private static Vectorized<VectorKernel> filter(Pass pass, double speed, Kernel edges) {
        return new Vectorized<>(new VectorKernel(pass, edges), Vectors.speed(speed), LoopNeeds.of(pass.loops));
    }
}
