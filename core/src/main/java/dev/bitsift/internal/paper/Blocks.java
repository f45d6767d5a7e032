package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import java.util.function.IntConsumer;

/**
 * The text as the paper sees it: blocks of k bits, which are read and compared with rows of Patt and Mask. One load
 * fetches 64 / k blocks, but the <em>inspections</em> counted are the paper's, as if it fetched one.
 */
public interface Blocks {
    static Blocks of(int k, boolean lsbFirst) {
        return new BlockReader(k, lsbFirst, null);
    }

    /** For text whose most significant bit comes first. {@code inspections} is told how many blocks each step reads. */
    static Blocks counting(int k, IntConsumer inspections) {
        return new BlockReader(k, false, inspections);
    }

    int k();

    boolean lsbFirst();

    /** The same reader with all its settings constant, for one kind of storage and away from the text's ends; else this one. */
    Blocks constant(boolean forArrays);

    /** {@code T[j]}, as its bytes lie in memory. One inspection. */
    long block(Bits text, int j);

    /** Up to 25 bits from bit {@code from}, as a {@link ShiftTable}'s index. The paper joins them from so many blocks. */
    int bits(Bits text, long from, int count, int blocks);

    /** Equation 1 of the paper, with rows laid out left to right: whether the pattern occurs at start {@code s}. */
    boolean occursAt(Rows rows, Bits text, long s);

    /** Whether the first word of {@link #occursAt} already differs. It has no loop, so it suits a tight one. Counted only if so. */
    boolean differsAtOnce(Rows rows, Bits text, long s);

    /** Equation 1 with rows laid out right to left: the pattern's last position that differs from the text, or -1. */
    int lastMismatch(Rows rows, Bits text, long s);
}
