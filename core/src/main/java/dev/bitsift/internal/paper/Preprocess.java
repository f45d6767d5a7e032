package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Computes the paper's Patt, Mask and Last, which hold the pattern at each of its k shifts, cut into blocks. A block is
 * laid out as a text of the given bit order would hold it, with its first byte lowest, so that the text is compared as
 * it lies in memory.
 */
public final class Preprocess {
    public final int m;
    public final int k;

    private final Needle p;
    private final boolean lsbFirst;

    public Preprocess(Needle p, int k, boolean lsbFirst) {
        this.m = p.length();
        this.k = k;
        this.p = p;
        this.lsbFirst = lsbFirst;
    }

    public long patt(int i, int h) {
        return pattWord(i, h) & (-1L >>> (64 - k));
    }

    public long mask(int i, int h) {
        return maskWord(i, h) & (-1L >>> (64 - k));
    }

    public int last(int i) {
        return (m + i - 1) / k;
    }

    /** Returns the k bits of the pattern from position {@code j}. All of them must lie in the pattern. */
    long factor(int j) {
        int i = -j & (k - 1);
        return patt(i, (j + i) / k);
    }

    /** Returns the 64 / k blocks of row {@code i} from block {@code h} on. Blocks outside the row are zero. */
    long pattWord(int i, int h) {
        return Bits.reorder(p.ones(k * h - i), lsbFirst);
    }

    long maskWord(int i, int h) {
        return Bits.reorder(p.fixed(k * h - i), lsbFirst);
    }
}
