package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.simd.jvm.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The groups of bits that an {@link ErrorKernel} tests: some of the text bytes that a match touches, each cut into groups
 * of four bits, two or one. Large groups take fewer lookups, and small ones let fewer starts pass.
 */
final class Groups {
    static final int NIBBLE = 4;

    // Random text passes 31 errors within about 110 bits, so more bytes would seldom be worth reading.
    private static final int MAX_BYTES = 32;
    // A false positive takes as long as testing this many pairs of groups for one byte.
    private static final double FALSE_POSITIVE_PAIRS = Costs.GROUP_PAIRS_PER_FALSE_POSITIVE * Vectors.BYTES;

    /**
     * Two groups of {@code bits} bits in the byte that lies {@code offset} bytes after a start's byte. One begins at
     * {@code lowBit}, and the other four bits higher.
     */
    record Pair(int offset, int lowBit, int bits) {
        int highBit() {
            return lowBit + NIBBLE;
        }
    }

    private final Needle needle;
    private final List<Pair> pairs;

    private Groups(Needle needle, int[] offsets, int[] groupBits, int count) {
        this.needle = needle;
        pairs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int lowBit = 0; lowBit < NIBBLE; lowBit += groupBits[i]) {
                pairs.add(new Pair(offsets[i], lowBit, groupBits[i]));
            }
        }
    }

    /** Returns the nibbles of bytes {@code [first, end)} as groups. */
    static Groups ofNibbles(Needle needle, int first, int end) {
        int bytes = end - first;
        int[] offsets = new int[bytes];
        int[] groupBits = new int[bytes];
        for (int i = 0; i < bytes; i++) {
            offsets[i] = first + i;
            groupBits[i] = NIBBLE;
        }
        return new Groups(needle, offsets, groupBits, bytes);
    }

    /** Returns groups of single bits, for as many of bytes {@code [first, end)} as one kernel reads. */
    static Groups ofSingleBits(Needle needle, int first, int end) {
        int[] offsets = mostTelling(needle, first, end);
        int[] groupBits = new int[offsets.length];
        Arrays.fill(groupBits, 1);
        return new Groups(needle, offsets, groupBits, offsets.length);
    }

    /**
     * Returns the groups that are expected to be fastest. It takes in more of bytes {@code [first, end)}, and then
     * halves their groups, for as long as fewer false positives repay the lookups.
     */
    static Groups cheapest(Needle needle, int first, int end, int maxErrors, boolean lsbFirst) {
        int[] offsets = mostTelling(needle, first, end);
        int[] groupBits = new int[offsets.length];
        int[] best = {};
        double least = Double.MAX_VALUE;
        int pairs = 0;
        for (int bits = NIBBLE; bits >= 1 && pairs <= least; bits /= 2) {
            // A step changes one byte. Those after it stay as they were, and those before it as they have become.
            Chances[] after = new Chances[offsets.length + 1];
            after[offsets.length] = new Chances(maxErrors);
            for (int i = offsets.length - 1; i >= 0; i--) {
                after[i] = after[i + 1].with(needle, offsets[i], groupBits[i], lsbFirst);
            }
            Chances before = after[offsets.length];
            for (int i = 0; i < offsets.length && pairs <= least; i++) {
                pairs += NIBBLE / bits - (groupBits[i] == 0 ? 0 : NIBBLE / groupBits[i]);
                groupBits[i] = bits;
                before = before.with(needle, offsets[i], bits, lsbFirst);
                double cost = ((pairs + 1) & ~1) + FALSE_POSITIVE_PAIRS * before.passingStartsInAByte(after[i + 1]);
                // Where nearly every start passes, the finest groups are as good as any.
                if (cost <= least) {
                    best = Arrays.copyOf(groupBits, bits == NIBBLE ? i + 1 : offsets.length);
                    least = cost;
                }
            }
        }
        return new Groups(needle, offsets, best, best.length);
    }

    /**
     * Returns the offsets of the bytes to test, of which there is at least one. Those with the most fixed bits come
     * first. A byte that repeats an earlier one comes last, because a fill or preamble that passes the one passes both.
     */
    private static int[] mostTelling(Needle needle, int first, int end) {
        List<Integer> offsets = new ArrayList<>();
        List<Integer> repeats = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (int offset = first; offset < end && offsets.size() < MAX_BYTES; offset++) {
            if (fixedBits(needle, offset) > 0) {
                long bits = (needle.ones(8 * offset - 7) >>> (64 - 15) << 15)
                        | (needle.fixed(8 * offset - 7) >>> (64 - 15));
                (seen.add(bits) ? offsets : repeats).add(offset);
            }
        }
        offsets.sort(Comparator.comparingInt(offset -> -fixedBits(needle, offset)));
        offsets.addAll(repeats);
        return offsets.isEmpty()
                ? new int[] {end - 1}
                : offsets.stream().limit(MAX_BYTES).mapToInt(Integer::intValue).toArray();
    }

    private static int fixedBits(Needle needle, int offset) {
        return Long.bitCount(needle.fixed(8 * offset - 7) >>> (64 - 15));
    }

    Needle needle() {
        return needle;
    }

    List<Pair> pairs() {
        return pairs;
    }

    int firstByte() {
        return pairs.stream().mapToInt(Pair::offset).min().orElseThrow();
    }

    int lastByte() {
        return pairs.stream().mapToInt(Pair::offset).max().orElseThrow();
    }
}
