package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Binary-Hash-Matching: extracts the window's last block and shifts by a table of its K rightmost bits. Needs
 * {@code m >= k} and no wildcard.
 *
 * <p>Preparation and memory: O(m + 2^K). Search: O(n m / k) at worst, and about n / m windows on random text.
 */
public final class BinaryHash extends PaperMatcher {
    /** Lanes take over at a shift so short that this many of them would not cross a stretch. */
    private static final int SHIFTS_FOR_A_STRETCH = 8;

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
        public long seek(PaperMatcher tables, Bits text, long from, long last, int stretch) {
            Blocks t = T != null ? T : tables.t;
            BinaryHash hash = (BinaryHash) tables;
            int[] hs = hash.hs;
            int bits = hash.hashBits;
            int lead = hash.p.m - bits;
            int shortShift = stretch / SHIFTS_FOR_A_STRETCH;
            for (long s = from; s <= last; s += hash.shift) {
                int advance = hs[t.bits(text, s + lead, bits, 2)];
                while (advance > shortShift) {
                    s += advance;
                    if (s > last) {
                        return NONE;
                    }
                    advance = hs[t.bits(text, s + lead, bits, 2)];
                }
                if (stretch > 0) {
                    return Math.min(s + advance, last);
                }
                if (t.lastMismatch(hash.rows, text, s) < 0) {
                    return s;
                }
            }
            return NONE;
        }
    }
}
