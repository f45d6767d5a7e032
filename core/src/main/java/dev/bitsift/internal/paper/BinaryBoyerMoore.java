package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;

/**
 * Binary Boyer-Moore at k = 8, reconstructed from descriptions of Klein and Ben-Nissan's algorithm: compares bytes right
 * to left, then takes the larger of the bad-block and good-suffix shifts. Needs a pattern without wildcards.
 *
 * <p>Preparation and memory: O(m + 2^K). Search: O(n m / 8) at worst.
 */
public final class BinaryBoyerMoore implements Matcher {
    /** K: the most bits that the bad-block shift looks at. */
    private static final int MAX_BAD_BLOCK_BITS = 12;

    private final Preprocess p;
    private final Blocks t;

    /** By the index of the window's last bit in its byte, then by the window's bits in that byte and the one before. */
    private final int[][] badBlock = new int[8][];

    private final int[] goodSuffix;

    public BinaryBoyerMoore(Needle needle, Blocks t) {
        this.p = new Preprocess(needle, 8);
        this.t = t;
        for (int sl = 0; sl < 8; sl++) {
            int bits = Math.min(Math.min(sl + 9, MAX_BAD_BLOCK_BITS), p.m);
            boolean same = sl > 0 && badBlock[sl - 1].length == 1 << bits;
            badBlock[sl] = same ? badBlock[sl - 1] : ShiftTable.compute(needle, bits);
        }
        goodSuffix = goodSuffixShifts(needle);
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        // The shift for a mismatch at the first bit is the pattern's period, which is also safe after a match.
        long s = previous == NONE ? from : Math.max(from, previous + goodSuffix[0]);
        while (s <= last) {
            int i = p.shiftOf(s);
            long j = p.blockOf(s);
            int h = p.last[i];
            long lastByte = t.read(text, j + h);
            long differing = (lastByte & p.mask[i][h]) ^ p.patt[i][h];
            while (differing == 0) {
                if (--h < 0) {
                    return s;
                }
                differing = (t.read(text, j + h) & p.mask[i][h]) ^ p.patt[i][h];
            }
            int mismatch = 8 * h - i + 7 - Long.numberOfTrailingZeros(differing);
            int sl = p.shiftOf(s + p.m - 1);
            long tail = ((t.read(text, j + p.last[i] - 1) << 8) | lastByte) >>> (7 - sl);
            s += Math.max(badBlock[sl][(int) tail & (badBlock[sl].length - 1)], goodSuffix[mismatch]);
        }
        return NONE;
    }

    /** For each rightmost mismatching position, the least shift that keeps the matched suffix and changes that bit. */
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

    /** For each shift, on how many of its last bits the pattern agrees with its shifted self: the Z array, mirrored. */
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
