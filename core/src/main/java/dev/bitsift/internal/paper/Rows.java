package dev.bitsift.internal.paper;

/**
 * Patt and Mask in words of 64 / k blocks, in the order in which an algorithm compares them. Word w of row i is at
 * {@code k * w + i}.
 *
 * <p>Preparation and memory: O(m k / 64) words.
 */
public final class Rows {
    final int m;

    /** Comparisons step by this and not by their constant, or C2 would set up an unrolled loop for what ends at once. */
    final int k;

    final long[] patt;
    final long[] mask;

    /** From the right, word 0 ends with block {@code Last[i]}, so that one comparison mostly decides. */
    Rows(Preprocess p, boolean rightToLeft) {
        m = p.m;
        k = p.k;
        int blocks = 64 / p.k;
        int words = p.last(k - 1) / blocks + 1;
        patt = new long[k * words];
        mask = new long[patt.length];
        for (int entry = 0; entry < patt.length; entry++) {
            int i = entry % p.k;
            int w = entry / p.k;
            int h = rightToLeft ? p.last(i) + 1 - blocks * (w + 1) : blocks * w;
            patt[entry] = p.pattWord(i, h);
            mask[entry] = p.maskWord(i, h);
        }
    }
}
