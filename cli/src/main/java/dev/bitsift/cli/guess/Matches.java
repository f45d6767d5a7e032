package dev.bitsift.cli.guess;

import java.util.Arrays;
import java.util.BitSet;

/** A list of matches in ascending order, each with its number of errors. */
final class Matches {
    private final BitSet errorCounts = new BitSet();
    private int[] offsets = new int[16];
    private byte[] errors = new byte[16];
    private int listed;

    void add(int offset, int wrong) {
        if (listed == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * listed);
            errors = Arrays.copyOf(errors, 2 * listed);
        }
        offsets[listed] = offset;
        errors[listed++] = (byte) wrong;
        errorCounts.set(wrong);
    }

    /** Returns each number of errors that a match has, ascending. */
    int[] errorCounts() {
        return errorCounts.stream().toArray();
    }

    /** Returns the offsets of the matches that have at most so many errors, ascending. */
    int[] within(int maxErrors) {
        int[] kept = new int[listed];
        int size = 0;
        for (int i = 0; i < listed; i++) {
            kept[size] = offsets[i];
            size += errors[i] <= maxErrors ? 1 : 0;
        }
        return size == listed ? kept : Arrays.copyOf(kept, size);
    }
}
