package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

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
        Groups best = null;
        double least = Double.MAX_VALUE;
        for (int bits = largest; bits >= 1; bits /= 2) {
            for (int i = 0; i < offsets.length; i++) {
                groupBits[i] = bits;
                Groups groups = new Groups(needle, offsets, groupBits, bits == largest ? i + 1 : offsets.length);
                int lookups = (groups.pairs.size() + 1) & ~1;
                if (lookups > least) {
                    return Objects.requireNonNull(best);
                }
                double cost = lookups + STOP * groups.passingStartsInAByte(maxErrors, lsbFirst);
                // Where nearly every start passes, the finest groups are as good as any.
                if (cost <= least) {
                    best = groups;
                    least = cost;
                }
            }
        }
        return Objects.requireNonNull(best);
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

    /** In text that has the pattern's share of ones. */
    private double passingStartsInAByte(int maxErrors, boolean lsbFirst) {
        if (2 * pairs.size() <= maxErrors) {
            return 8;
        }
        // For each shift, the chance of each number of differing groups so far.
        double[][] chances = new double[8][maxErrors + 1];
        for (double[] chance : chances) {
            chance[0] = 1;
        }
        for (Pair pair : pairs) {
            Window window = new Window(needle, pair.offset, lsbFirst);
            addGroup(chances, window.passRates(0, pair.lowBit, pair.bits));
            addGroup(chances, window.passRates(0, pair.highBit(), pair.bits));
        }
        return Arrays.stream(chances).flatMapToDouble(Arrays::stream).sum();
    }

    private static void addGroup(double[][] chances, double[] agrees) {
        for (int shift = 0; shift < 8; shift++) {
            double[] chance = chances[shift];
            for (int errors = chance.length - 1; errors >= 0; errors--) {
                chance[errors] =
                        chance[errors] * agrees[shift] + (errors == 0 ? 0 : chance[errors - 1] * (1 - agrees[shift]));
            }
        }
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
