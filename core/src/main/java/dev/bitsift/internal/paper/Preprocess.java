package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Preprocess, from Figure 2(A) of the paper. Row i of Patt is the pattern moved i bits to the right and cut into blocks,
 * Mask marks the bits that belong to it, and {@code Last[i]} is the row's last block. Figure 1 has an example.
 *
 * <p>The figure joins each entry from two blocks of the pattern. Here an entry is one read of the pattern, by the
 * definition in section 3, so no table is kept but {@link Rows}. A block is laid out as a text of the given bit order
 * would hold it, with its first byte lowest, so that the text is compared as it lies in memory.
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

    /** Returns {@code Patt[i, h]}, as lines 5, 8 and 9 do. Its bit j is {@code p[k h - i + j]}, or 0 outside the pattern. */
    public long patt(int i, int h) {
        return pattWord(i, h) & (-1L >>> (64 - k));
    }

    /** Returns {@code Mask[i, h]}, as lines 6, 10 and 11 do. A wildcard is left out of the mask too. */
    public long mask(int i, int h) {
        return maskWord(i, h) & (-1L >>> (64 - k));
    }

    /** Returns {@code Last[i]}, as line 3 does. The definition in the prose is one too high. */
    public int last(int i) {
        return (m + i - 1) / k;
    }

    /**
     * Returns the k bits of the pattern from position j, which must all lie in it. Section 3 puts them in row
     * {@code k - j mod k}, which must be 0 where k divides j.
     */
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
