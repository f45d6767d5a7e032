package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;

/**
 * Compute-Hash, from the left half of Figure 3 of the paper. The parameter {@code bits} is the paper's K, which takes
 * the place of the figure's k. An index has its bits in the text's own order, so that a search need not reverse them.
 */
final class ShiftTable {
    private ShiftTable() {}

    /** Returns Hs, which gives for the window's last bits B the least positive shift at which the pattern agrees with them. */
    static int[] computeHash(Needle p, int bits, boolean lsbFirst) {
        int m = p.length();
        int[] hs = new int[1 << bits];
        Arrays.fill(hs, m); // Line 1.
        // These shifts leave only a prefix of the pattern under B. Smaller shifts are written later, and so win.
        for (int i = bits - 1; i >= 1; i--) { // Line 2.
            int patt = factor(p, -i, bits, lsbFirst); // This is Patt[i, 0].
            // Lines 3 and 4 test every B. Those that pass differ only in the i bits outside Mask[i, 0].
            for (int outside = 0; outside < 1 << i; outside++) {
                hs[patt | (lsbFirst ? outside : outside << (bits - i))] = m - bits + i; // Line 5.
            }
        }
        for (int j = 0; j <= m - bits - 1; j++) { // Line 7.
            hs[factor(p, j, bits, lsbFirst)] = m - bits - j; // Lines 8 to 12.
        }
        return hs;
    }

    /** Returns the pattern's bits from position j as an index. Those before the pattern are zero. */
    static int factor(Needle p, int j, int bits, boolean lsbFirst) {
        long word = p.ones(j);
        return lsbFirst ? (int) Long.reverse(word) & ((1 << bits) - 1) : (int) (word >>> (64 - bits));
    }
}
