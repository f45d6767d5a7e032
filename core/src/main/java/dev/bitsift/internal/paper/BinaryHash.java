package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Implements Binary-Hash-Matching, which extracts the window's last block and shifts by a table of its K rightmost
 * bits. It needs {@code m >= k} and no wildcard.
 *
 * <p>Preparation takes O(m + 2^K) time and memory. A search takes O(n m / k) time at worst, and visits about n / m
 * windows on random text.
 */
public final class BinaryHash extends PaperMatcher {
    // A comparison takes as long as this many shifts, because its branch is mispredicted.
    private static final int COMPARISON_COST = 4;

    final int hashBits;
    final int[] hs;
    final int shift;

    public BinaryHash(Needle needle, Blocks t, int hashBits) {
        super(needle, t, /* rightToLeft= */ true, new Loop());
        this.hashBits = hashBits;
        hs = ShiftTable.compute(needle, hashBits, t.lsbFirst());
        int finalBlock = ShiftTable.index(needle.ones(p.m - hashBits), hashBits, t.lsbFirst());
        shift = hs[finalBlock];
        hs[finalBlock] = 0;
    }

    @Override
    int shiftAfterMatch() {
        return shift;
    }

    static final class Loop implements Search {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher tables, Bits text, long from, long last, int pace) {
            Blocks t = T != null ? T : tables.t;
            BinaryHash hash = (BinaryHash) tables;
            int[] hs = hash.hs;
            int bits = hash.hashBits;
            int lead = hash.p.m - bits;
            long lanes = Long.MIN_VALUE;
            for (long s = from; s <= last; s += hash.shift) {
                int advance = hs[t.bits(text, s + lead, bits, 2)];
                while (advance > 0) {
                    s += advance;
                    if (s > last) {
                        return NONE;
                    }
                    if (pace > 0 && (lanes = raced(lanes, s - advance, pace, 1)) > s) {
                        return s;
                    }
                    advance = hs[t.bits(text, s + lead, bits, 2)];
                }
                if ((pace > 0 && (lanes = raced(lanes, s, pace, COMPARISON_COST)) > s)
                        || t.lastMismatch(hash.rows, text, s) < 0) {
                    return s;
                }
            }
            return NONE;
        }
    }
}
