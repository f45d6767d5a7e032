package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * The pattern at each of its k shifts, cut into blocks: the paper's Patt, Mask and Last.
 *
 * <p>Preparation: O(m). Memory: 2m words.
 */
public final class Preprocess {
    public final int m;
    public final int k;
    public final long[][] patt;
    public final long[][] mask;
    public final int[] last;

    private final int logK;

    public Preprocess(Needle p, int k) {
        this.m = p.length();
        this.k = k;
        logK = Integer.numberOfTrailingZeros(k);
        patt = new long[k][];
        mask = new long[k][];
        last = new int[k];
        for (int i = 0; i < k; i++) {
            last[i] = (m + i + k - 1) / k - 1;
            patt[i] = new long[last[i] + 1];
            mask[i] = new long[last[i] + 1];
            for (int h = 0; h <= last[i]; h++) {
                patt[i][h] = p.ones(k * h - i) >>> (64 - k);
                mask[i][h] = p.fixed(k * h - i) >>> (64 - k);
            }
        }
    }

    /** {@code s / k}, without a division. */
    public long blockOf(long s) {
        return s >> logK;
    }

    /** {@code s mod k}, without a division. */
    public int shiftOf(long s) {
        return (int) s & (k - 1);
    }

    /** The k bits of the pattern from position {@code j}, which must all exist. */
    public long factor(int j) {
        int i = shiftOf(-j);
        return patt[i][(int) blockOf(j + i)];
    }

    /** Equation 1 of the paper, left to right: whether the pattern occurs at shift {@code s}. */
    public boolean occursAt(Blocks t, Bits text, long s) {
        int i = shiftOf(s);
        long j = blockOf(s);
        int h = 0;
        while (h <= last[i] && patt[i][h] == (t.read(text, j + h) & mask[i][h])) {
            h++;
        }
        return h > last[i];
    }
}
