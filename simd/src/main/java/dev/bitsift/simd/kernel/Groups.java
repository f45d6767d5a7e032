package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.simd.jvm.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The groups of bits that an {@link ErrorKernel} tests: some of the text bytes that a match touches, each cut into groups
 * of four bits, two or one. Large groups take fewer lookups, and small ones let fewer starts pass.
 */
final class Groups {
    static final int NIBBLE = 4;

    // Random text passes 31 errors within about 110 bits, so more would seldom be worth reading.
    private static final int MAX_BYTES = 32;
    // A stop takes as long as testing this many pairs of groups for one byte.
    private static final double STOP = 24.0 * Vectors.BYTES;

    /** Two groups of {@code bits} bits in the byte at {@code offset} from a start's: from {@code lowBit}, and from four higher. */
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

    /** The nibbles of bytes {@code [first, end)}. */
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

    /**
     * Takes in more of bytes {@code [first, end)}, then halves their groups, for as long as fewer stops repay the lookups.
     *
     * @param largest the bits in a group to begin with
     */
    static Groups cheapest(Needle needle, int first, int end, int maxErrors, boolean lsbFirst, int largest) {
        int[] offsets = mostFixed(needle, first, end);
        int[] groupBits = new int[offsets.length];
        int[] best = {};
        double least = Double.MAX_VALUE;
        int pairs = 0;
        for (int bits = largest; bits >= 1 && pairs <= least; bits /= 2) {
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
                double cost = ((pairs + 1) & ~1) + STOP * before.passingStartsInAByte(after[i + 1]);
                // Where nearly every start passes, the finest groups are as good as any.
                if (cost <= least) {
                    best = Arrays.copyOf(groupBits, bits == largest ? i + 1 : offsets.length);
                    least = cost;
                }
            }
        }
        return new Groups(needle, offsets, best, best.length);
    }

    /** Bytes that hold fixed bits, those that do so at most shifts first; at least one. */
    private static int[] mostFixed(Needle needle, int first, int end) {
        List<Integer> offsets = new ArrayList<>();
        for (int offset = first; offset < end && offsets.size() < MAX_BYTES; offset++) {
            if (fixedBits(needle, offset) > 0 || (offset + 1 == end && offsets.isEmpty())) {
                offsets.add(offset);
            }
        }
        offsets.sort(Comparator.comparingInt(offset -> -fixedBits(needle, offset)));
        return offsets.stream().mapToInt(Integer::intValue).toArray();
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

    boolean areSingleBits() {
        return pairs.stream().allMatch(pair -> pair.bits == 1);
    }

    int firstByte() {
        return pairs.stream().mapToInt(Pair::offset).min().orElseThrow();
    }

    int lastByte() {
        return pairs.stream().mapToInt(Pair::offset).max().orElseThrow();
    }
}
