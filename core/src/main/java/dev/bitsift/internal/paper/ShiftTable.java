package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;

/** The paper's Compute-Hash, over the rightmost {@code bits} (its K) of a block. */
final class ShiftTable {
    private ShiftTable() {}

    /** For each value of the window's last bits, the least positive shift that agrees with them. */
    static int[] compute(Needle p, int bits) {
        int m = p.length();
        int[] hs = new int[1 << bits];
        Arrays.fill(hs, m);
        // Shifts that leave only a prefix of the pattern under those bits. Smaller shifts come later, and win.
        for (int length = 1; length < bits; length++) {
            for (int b = (int) (p.ones(0) >>> (64 - length)); b < hs.length; b += 1 << length) {
                hs[b] = m - length;
            }
        }
        for (int j = 0; j < m - bits; j++) {
            hs[(int) (p.ones(j) >>> (64 - bits))] = m - bits - j;
        }
        return hs;
    }
}
