package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Binary-Hash-Matching, from the right half of Figure 3 of the paper. It reads the last bits B of the window, which is
 * the text under the pattern, and shifts by {@code Hs[B]}. It compares only where that is 0. The figure keeps the
 * window's end as {@code j k + sl}, which is {@code s + m - 1} here. It needs {@code m >= k} and no wildcard.
 *
 * <p>The figure has four mistakes. Line 4 uses i before it is set, and means the pattern's last k bits. Line 11 must
 * shift by {@code k - 1 - sl}. Line 16 must go on to block 0. Line 18 outputs the match's end, and not its start.
 *
 * <p>Preprocessing takes O(m + 2^K) time and memory. A search takes O(n m / k) time at worst, and visits about n / m
 * windows on random text.
 */
public final class BinaryHash extends PaperMatcher {
    /** The paper's K, from the end of section 4.1. B has only this many of a block's k bits, to keep Hs small. */
    final int hashBits;

    final int[] hs;

    /** How far the pattern moves after a comparison. */
    public final int shift;

    public BinaryHash(Needle needle, Blocks t, int hashBits) {
        super(needle, t, /* rightToLeft= */ true, new Loop());
        this.hashBits = hashBits;
        hs = ShiftTable.computeHash(needle, hashBits, t.lsbFirst()); // Line 2.
        int b = ShiftTable.factor(needle, p.m - hashBits, hashBits, t.lsbFirst()); // Line 4.
        shift = hs[b]; // Line 5.
        hs[b] = 0;
    }

    @Override
    int shiftAfterMatch() {
        return shift;
    }

    /** Returns {@code Hs[B]} for the window at shift s. Lines 8 to 12 join B from two blocks, where one load does here. */
    public int hs(Blocks t, Bits text, long s) {
        return hs[t.bits(text, s + (p.m - hashBits), hashBits, 2)];
    }

    static final class Loop implements SearchLoop {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher tables, Bits text, long from, long upTo) {
            Blocks t = T != null ? T : tables.t;
            BinaryHash hash = (BinaryHash) tables;
            for (long s = from; s <= upTo; s += hash.shift) { // Lines 6, 7 and 19.
                int hs = hash.hs(t, text, s); // Lines 8 to 12.
                while (hs > 0) { // Line 13.
                    s += hs; // Line 20.
                    if (s > upTo) {
                        return NONE;
                    }
                    hs = hash.hs(t, text, s);
                }
                if (t.lastMismatch(hash.rows, text, s) < 0) { // Lines 14 to 17.
                    return s; // Line 18.
                }
            }
            return NONE;
        }
    }
}
