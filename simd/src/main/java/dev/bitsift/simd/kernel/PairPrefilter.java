package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.SHORTS;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A prefilter for 512-bit vectors, whose 32 lanes of 16 bits hold a {@link PerfectHash}. A vector takes one load and one lookup.
 *
 * <p>Take {@code 1ACFFC1D} and the text {@code 03 59 FF 83 A0}. The pair {@code FF 83} hashes to the slot that holds the factor
 * {@code FF83}. That slot also says that {@code 59} comes before it, which it does, so the pair is a candidate.
 */
final class PairPrefilter extends Prefilter {
    static final int SLOT_BITS = 5;
    static final int LOW_BIT = 16 - SLOT_BITS;

    private static final Loops LOOPS = new Loops(MethodHandles.lookup(), PairLoop.class, 1) {
        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = PerfectHash.sample();
            PerfectHash hash = Objects.requireNonNull(PerfectHash.of(new Window(sample, 0, false), LOW_BIT, SLOT_BITS));
            return List.of(
                    new WarmUpSample(new PairPrefilter(hash), sample),
                    new WarmUpSample(new PairPrefilter(hash.withWrongNeighbours()), sample));
        }
    };

    final PerfectHash hash;

    private PairPrefilter(PerfectHash hash) {
        super(LOOPS, BYTES, hash.offset() - 1, 2);
        this.hash = hash;
    }

    /** Returns the prefilter, or null if the window or the vector width does not suit. */
    static @Nullable PairPrefilter of(Window window) {
        PerfectHash hash = SHORTS.length() == 1 << SLOT_BITS ? PerfectHash.of(window, LOW_BIT, SLOT_BITS) : null;
        return hash == null ? null : new PairPrefilter(hash);
    }

    @Override
    double speed() {
        return Vectors.speed(Costs.PAIR_PREFILTER);
    }

    @Override
    public int span() {
        return Short.BYTES;
    }
}
