package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.simd.jvm.Jvm;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Pass;
import org.jspecify.annotations.Nullable;

/** Chooses the prefilter for a window: the fastest that suits it and this CPU, and that has not failed on this JVM. */
public final class Filters {
    private Filters() {}

    /** {@code edges} finds where a whole vector cannot be loaded. */
    public static Vectorized<Kernel> of(Window window, Kernel edges) {
        // Checked indexes cost a lookup of shorts more than one of bytes, but without VBMI that of bytes is slow.
        Pass pairs = Vectors.WIDE_LOOKUPS && Jvm.checksLookupIndexes() ? null : usable(PairFilter.of(window));
        if (pairs != null) {
            return filter(pairs, PairFilter.SPEED, edges);
        }
        Pass factors = usable(FactorFilter.of(window));
        if (factors != null) {
            return filter(factors, FactorFilter.SPEED, edges);
        }
        RowFilter rows = usable(RowFilter.ofTwoBytes(window));
        rows = rows != null ? rows : usable(RowFilter.ofEnds(window));
        // Rows save lookups at the price of other instructions, which may not pay where a lookup is just one.
        if (rows != null && !Vectors.CHEAP_LOOKUPS) {
            return filter(rows, rows.speed(), edges);
        }
        FieldFilter fields = FieldFilter.of(window);
        return rows != null && rows.speed() > fields.speed()
                ? filter(rows, rows.speed(), edges)
                : filter(fields, fields.speed(), edges);
    }

    private static <P extends Pass> @Nullable P usable(@Nullable P pass) {
        return pass != null && pass.loops.failure(Bits.Storage.ARRAY) == null ? pass : null;
    }

    private static Vectorized<Kernel> filter(Pass pass, double speed, Kernel edges) {
        return new Vectorized<>(new VectorKernel(pass, edges), Vectors.speed(speed), LoopNeeds.of(pass.loops));
    }
}
