package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Loops;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A filter for 512-bit vectors, whose 32 lanes of 16 bits hold a {@link PerfectHash}: one load and one lookup a turn. */
final class PairFilter extends Pass {
    static final int VECTOR_BYTES = 64;
    static final int SLOT_BITS = 5;

    private static final Loops<Loop> LOOP = new PassLoops("pairs", PairLoop.class, 0, 1) {
        @Override
        protected List<Drill> drills() {
            Needle sample = PerfectHash.sample();
            PerfectHash hash = Objects.requireNonNull(PerfectHash.of(new Window(sample, 0, false), 2, SLOT_BITS));
            return List.of(
                    new PairFilter(hash).drill(sample), new PairFilter(hash.withWrongNeighbours()).drill(sample));
        }
    };

    final PerfectHash hash;

    private PairFilter(PerfectHash hash) {
        super(LOOP, VECTOR_BYTES, hash.offset() - 1, 2);
        this.hash = hash;
    }

    /** Null if the window does not suit. */
    static @Nullable Pass of(Window window) {
        PerfectHash hash = PerfectHash.of(window, 2, SLOT_BITS);
        return hash == null ? null : new PairFilter(hash);
    }
}
