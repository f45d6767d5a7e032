package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;

/**
 * Implements the paper's Compute-Hash over the rightmost bits of a block. The parameter {@code bits} is the paper's K.
 */
final class ShiftTable {
    private ShiftTable() {}

    /**
     * Returns, for each value of the window's last bits, the least positive shift at which the pattern agrees with
     * them.
     */
    static int[] compute(Needle p, int bits, boolean lsbFirst) {
        int m = p.length();
        int[] hs = new int[1 << bits];
        Arrays.fill(hs, m);
        // These shifts leave only a prefix of the pattern under those bits. Smaller shifts are written later, and so
        // win.
        for (int length = 1; length < bits; length++) {
            int free = bits - length;
            int prefix = index(p.ones(-free), bits, lsbFirst);
            for (int before = 0; before < 1 << free; before++) {
                hs[prefix | (lsbFirst ? before : before << length)] = m - length;
            }
        }
        for (int j = 0; j < m - bits; j++) {
            hs[index(p.ones(j), bits, lsbFirst)] = m - bits - j;
        }
        return hs;
    }

    /**
     * Returns the highest bits of a word as an index. The index has them in the text's own order, so that a search need
     * not reverse them.
     */
    static int index(long word, int bits, boolean lsbFirst) {
        return lsbFirst ? (int) Long.reverse(word) & ((1 << bits) - 1) : (int) (word >>> (64 - bits));
    }
}
