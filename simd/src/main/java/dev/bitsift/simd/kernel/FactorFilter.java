package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A filter that keeps a {@link PerfectHash} in two tables of bytes, so that each byte lane tests one pair of the text. At
 * stride 2, which needs 32 fixed bits, two lookups cover two vectors of starts; at stride 1, which needs 24, one.
 */
final class FactorFilter extends Pass {
    private static final List<Loops<Loop>> LOOPS = List.of(new Code(1), new Code(2));

    private static final class Code extends PassLoops {
        private final int stride;

        Code(int stride) {
            super(stride == 1 ? "factors" : "factors at stride 2", FactorLoop.class, 2 - stride, 2);
            this.stride = stride;
        }

        @Override
        protected List<Drill> drills() {
            Needle sample = PerfectHash.sample();
            PerfectHash hash =
                    Objects.requireNonNull(PerfectHash.of(new Window(sample, 0, false), stride, Vectors.INDEX_BITS));
            return List.of(
                    new FactorFilter(hash, stride).drill(sample),
                    new FactorFilter(hash.withWrongNeighbours(), stride).drill(sample));
        }
    }

    final short multiplier;

    /** A vector of each slot's first byte, one of its second, and one of its neighbour. */
    final byte[] tables = new byte[3 * Vectors.BYTES];

    private FactorFilter(PerfectHash hash, int stride) {
        super(LOOPS.get(stride - 1), stride * Vectors.BYTES, hash.offset() - (stride - 1), stride);
        multiplier = hash.multiplier();
        for (int slot = 0; slot < Vectors.BYTES; slot++) {
            tables[slot] = (byte) hash.slots()[slot];
            tables[Vectors.BYTES + slot] = (byte) (hash.slots()[slot] >> 8);
            tables[2 * Vectors.BYTES + slot] = (byte) hash.neighbours()[slot];
        }
    }

    /** Null if the window does not suit. */
    static @Nullable Pass of(Window window, int stride) {
        PerfectHash hash = PerfectHash.of(window, stride, Vectors.INDEX_BITS);
        return hash == null ? null : new FactorFilter(hash, stride);
    }
}
