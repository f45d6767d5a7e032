package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import java.util.function.IntConsumer;

/**
 * Presents the text as the paper sees it, in blocks of k bits that are read and compared with rows of Patt and Mask.
 * One load fetches 64 / k blocks, but <em>inspections</em> are counted as in the paper, as if each load fetched one
 * block.
 *
 * <p>The comparisons are Equation 1 of the paper. With {@code i = s mod k} and {@code j = s / k}, the pattern occurs at
 * shift s if {@code Patt[i, h] == (T[j + h] & Mask[i, h])} for every h from 0 to {@code Last[i]}.
 */
public interface Blocks {
    static Blocks of(int k, boolean lsbFirst) {
        return new BlockReader(k, lsbFirst, null);
    }

    /**
     * Returns a reader that tells {@code inspections} how many blocks each step reads. It reads the most significant
     * bit first.
     */
    static Blocks counting(int k, IntConsumer inspections) {
        return new BlockReader(k, false, inspections);
    }

    int k();

    boolean lsbFirst();

    /**
     * Returns a copy of this reader whose settings are constants, or this reader if it counts or cannot be copied. A
     * copy reads either arrays or buffers, and must be kept away from the text's ends.
     */
    Blocks constant(boolean forArrays);

    /** Returns {@code T[j]}, with its bytes as they lie in memory. This counts as one inspection. */
    long block(Bits text, int j);

    /**
     * Returns up to 25 bits from bit {@code from}, as an index into a {@link ShiftTable}. This counts as {@code blocks}
     * inspections, the number of blocks from which the paper joins these bits.
     */
    int bits(Bits text, long from, int count, int blocks);

    /**
     * Returns whether the pattern occurs at shift s, by Equation 1 of the paper. The rows must be laid out from
     * left to right.
     */
    boolean occursAt(Rows rows, Bits text, long s);

    /**
     * Returns whether the first word that {@link #occursAt} compares already differs. It has no loop, so it can be
     * called from a tight one. Inspections are counted only if the word differs.
     */
    boolean differsAtOnce(Rows rows, Bits text, long s);

    /**
     * Returns the pattern's last position that differs from the text, or -1 if it matches. This is Equation 1 with the
     * rows laid out from right to left.
     */
    int lastMismatch(Rows rows, Bits text, long s);
}
