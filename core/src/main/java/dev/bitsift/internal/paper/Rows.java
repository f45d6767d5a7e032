package dev.bitsift.internal.paper;

/**
 * Holds Patt and Mask in words of 64 / k blocks, in the order in which an algorithm compares them. Word w of row i is
 * at {@code k * w + i}.
 *
 * <p>The tables take O(m k / 64) words, and as many steps to prepare.
 */
public final class Rows {
    final int m;

    /**
     * Comparisons step by this field and not by their constant k. Otherwise C2 would set up an unrolled loop for a
     * comparison that usually ends at once.
     */
    final int k;

    final long[] patt;
    final long[] mask;

    /**
     * Lays out the rows. From right to left, word 0 ends with block {@code Last[i]}, so that the first comparison
     * usually decides.
     */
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
