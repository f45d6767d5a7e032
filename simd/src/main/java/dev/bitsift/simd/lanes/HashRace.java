package dev.bitsift.simd.lanes;

import static dev.bitsift.internal.match.Matcher.NONE;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.paper.BinaryHash;
import dev.bitsift.internal.paper.Blocks;
import dev.bitsift.internal.paper.PaperMatcher;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Shifts as {@link BinaryHash} does, until the shifts are too short to keep up with the lanes. */
final class HashRace extends Race {
    private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

    @Override
    public long seek(PaperMatcher tables, Bits text, long from, long upTo) {
        Blocks t = T != null ? T : tables.t;
        BinaryHash hash = (BinaryHash) tables;
        long lanes = NOT_STARTED;
        for (long s = from; s <= upTo; s += hash.shift) {
            for (int hs = hash.hs(t, text, s); hs > 0; hs = hash.hs(t, text, s)) {
                lanes = advanced(lanes, s, 1);
                s += hs;
                if (s > upTo) {
                    return NONE;
                }
                if (lanes > s) {
                    return s;
                }
            }
            lanes = advanced(lanes, s, Costs.SHIFTS_PER_COMPARISON);
            if (lanes > s || t.lastMismatch(hash.rows, text, s) < 0) {
                return s;
            }
        }
        return NONE;
    }
}
