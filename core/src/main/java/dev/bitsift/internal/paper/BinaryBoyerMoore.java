package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Binary Boyer-Moore at k = 8, the baseline BBM in section 5 of the paper. The paper cites Klein and Ben-Nissan for it
 * and has no figure, so this is a reconstruction from descriptions of their algorithm. It
 * compares bytes from right to left, then takes the larger of the bad-block and good-suffix shifts. It needs a pattern
 * without wildcards.
 *
 * <p>Preprocessing takes O(m + 2^K) time and memory. A search takes O(n m / 8) time at worst.
 */
public final class BinaryBoyerMoore extends PaperMatcher {
    /** The most bits that the bad-block shift looks at. It plays the part of K in {@link BinaryHash}. */
    private static final int MAX_BAD_BLOCK_BITS = 12;

    /**
     * The bad-block shifts. The first index is the paper's sl, the position of the window's last bit in its byte. The second is the
     * window's last bits, taken from that byte and the one before.
     */
    final int[][] badBlock = new int[8][];

    final int[] goodSuffix;

    public BinaryBoyerMoore(Needle needle, Blocks t) {
        super(needle, t, /* rightToLeft= */ true, new Loop());
        for (int sl = 0; sl < 8; sl++) {
            boolean same = sl > 0 && badBlockBits(sl - 1) == badBlockBits(sl);
            badBlock[sl] = same ? badBlock[sl - 1] : ShiftTable.computeHash(needle, badBlockBits(sl), t.lsbFirst());
        }
        goodSuffix = goodSuffixShifts(needle);
    }

    int badBlockBits(int sl) {
        return Math.min(sl + 9, Math.min(MAX_BAD_BLOCK_BITS, p.m));
    }

    /** Returns the pattern's period, which is the good-suffix shift for a mismatch at the first bit. */
    @Override
    int shiftAfterMatch() {
        return goodSuffix[0];
    }

    static final class Loop implements SearchLoop {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher tables, Bits text, long from, long upTo) {
            Blocks t = T != null ? T : tables.t;
            BinaryBoyerMoore bm = (BinaryBoyerMoore) tables;
            int m = bm.p.m;
            for (long s = from; s <= upTo; ) {
                int mismatch = t.lastMismatch(bm.rows, text, s);
                if (mismatch < 0) {
                    return s;
                }
                int sl = (int) (s + m - 1) & 7;
                int bits = bm.badBlockBits(sl);
                int b = t.bits(text, s + m - bits, bits, 1);
                s += Math.max(bm.badBlock[sl][b], bm.goodSuffix[mismatch]);
            }
            return NONE;
        }
    }

    /**
     * Returns, for each position of the rightmost mismatch, the least shift that keeps the matched suffix and changes
     * the mismatched bit.
     */
    static int[] goodSuffixShifts(Needle p) {
        int m = p.length();
        int[] agreement = suffixAgreement(p);
        int[] shifts = new int[m];
        int period = m;
        for (int position = m - 1; position >= 0; position--) {
            // A shift past the mismatch only has to be a period of the pattern.
            if (position + 1 < m && agreement[position + 1] == m - position - 1) {
                period = position + 1;
            }
            shifts[position] = period;
        }
        for (int shift = m - 1; shift > 0; shift--) {
            if (shift + agreement[shift] < m) {
                shifts[m - 1 - agreement[shift]] = shift;
            }
        }
        return shifts;
    }

    /**
     * Returns, for each shift, how many of the pattern's last bits agree with the shifted pattern. This is the Z array
     * of the reversed pattern.
     */
    private static int[] suffixAgreement(Needle p) {
        int m = p.length();
        int[] agreement = new int[m];
        int furthest = 0;
        for (int shift = 1; shift < m; shift++) {
            int known = furthest + agreement[furthest] - shift;
            int length = known > 0 ? Math.min(known, agreement[shift - furthest]) : 0;
            while (shift + length < m && p.bit(m - 1 - length) == p.bit(m - 1 - shift - length)) {
                length++;
            }
            agreement[shift] = length;
            if (length > known) {
                furthest = shift;
            }
        }
        return agreement;
    }
}
