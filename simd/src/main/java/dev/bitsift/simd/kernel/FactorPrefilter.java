package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.INDEX_BITS;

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
 * A prefilter that keeps a {@link PerfectHash} in two tables of bytes. Each byte lane tests one pair of the text, so two
 * lookups cover two vectors of starts. It compares products, which are equal just if the pairs are.
 *
 * <p>Take {@code 1ACFFC1D} and the text {@code 03 59 FF 83 A0}. Its pair {@code FF 83} is multiplied, and the product's high
 * byte names a slot. The two tables give the bytes of the product that is stored there. That is the product of the factor
 * {@code FF83}, so the pair is a candidate.
 */
final class FactorPrefilter extends Prefilter {
    private static final Loops LOOPS = new Loops(MethodHandles.lookup(), FactorLoop.class, 2) {
        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = PerfectHash.sample();
            return List.of(new WarmUpSample(Objects.requireNonNull(of(new Window(sample, 0, false))), sample));
        }
    };

    final short multiplier;
    /** These two tables hold, for each slot, the low byte and the high byte of its factor's product. */
    final byte[] tables = new byte[2 * BYTES];

    private FactorPrefilter(PerfectHash hash) {
        super(LOOPS, 2 * BYTES, hash.offset(), 0);
        multiplier = hash.multiplier();
        for (int slot = 0; slot < BYTES; slot++) {
            int product = hash.slots()[slot] * multiplier;
            tables[slot] = (byte) product;
            tables[BYTES + slot] = (byte) (product >> 8);
        }
    }

    /**
     * Returns the prefilter, or null if the window does not suit or a vector has fewer than the 32 slots that sixteen
     * factors need.
     */
    static @Nullable FactorPrefilter of(Window window) {
        PerfectHash hash = BYTES < 32 ? null : PerfectHash.of(window, 8, INDEX_BITS);
        return hash == null ? null : new FactorPrefilter(hash);
    }

    /** Returns the length of one vector, because the two vectors of an iteration may overlap. */
    @Override
    public int shortest() {
        return BYTES;
    }

    @Override
    double speed() {
        return Vectors.speed(Costs.FACTOR_PREFILTER);
    }

    @Override
    public int span() {
        return Short.BYTES;
    }
}
