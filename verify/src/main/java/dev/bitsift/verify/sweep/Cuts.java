package dev.bitsift.verify.sweep;

import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Says where cuts tend to be, and where to plant matches to meet them. Distances are in bits. */
final class Cuts {
    /** No search works in smaller pieces than this. */
    static final int NEAREST = 1 << 8;

    /** A row of this many copies of a pattern is planted across a cut. */
    static final int COPIES_IN_A_ROW = 5;

    private static final int NEAR_BITS = 16;
    private static final int NEAR_BYTES = 72;
    private static final int ANYWHERE = 32;

    private Cuts() {}

    /** Returns the powers of two from {@link #NEAREST} up to and including {@code farthest}. */
    static List<Integer> powersOfTwo(int farthest) {
        return Stream.iterate(NEAREST, power -> power <= farthest, power -> 2 * power)
                .toList();
    }

    /**
     * Returns the last cut, the powers of two before it, and the powers of ten that people choose for a buffer's bytes.
     * A power of two is left out if it is less than half a pattern, since its plant would only spoil its neighbours'.
     */
    static List<Integer> upTo(int lastCut, int patternLength) {
        List<Integer> cuts = new ArrayList<>(List.of(lastCut));
        powersOfTwo(lastCut - 1).stream().filter(cut -> 2 * cut > patternLength).forEach(cuts::add);
        for (int cut = 8 * 1000; cut < lastCut; cut *= 10) {
            cuts.add(cut);
        }
        return cuts;
    }

    /** Returns an end for a text, with room after this cut for a plant and then for any vector. */
    static int past(int cut, int plantLength, Random random) {
        return cut + plantLength + random.nextInt(1024, 4096);
    }

    /**
     * Returns two plants: one this far after {@code from}, and its mirror image for a search backward from {@code to}.
     */
    static List<Plant> fromBothEnds(int distance, String bits, int from, int to) {
        return List.of(new Plant(from + distance, bits), new Plant(to - distance - bits.length(), bits));
    }

    /** Returns the distances near a cut at which a match of this length may be missed. The likeliest come first. */
    static List<Integer> around(int power, int length, Random random) {
        List<Integer> others = new ArrayList<>();
        for (int bits = -NEAR_BITS; bits <= NEAR_BITS; bits++) {
            Collections.addAll(others, power + bits, power - length + bits, power + length + bits);
        }
        for (int bytes = 1; bytes <= NEAR_BYTES; bytes++) {
            Collections.addAll(others, power - 8 * bytes, power + 8 * bytes);
        }
        sums(power).forEach(sum -> Collections.addAll(others, sum, sum - 1));
        random.ints(ANYWHERE, power, 2 * power).forEach(others::add);
        Collections.shuffle(others, random);
        Stream<Integer> likeliest =
                Stream.of(0, -1, -8, 8, 1, 1 - length, -length).map(bits -> power + bits);
        return Stream.concat(likeliest, others.stream())
                .filter(distance -> distance > 0)
                .toList();
    }

    /** Returns the cuts of a search whose pieces double or quadruple until they have this size, from any first size. */
    static List<Integer> sums(int power) {
        List<Integer> sums = new ArrayList<>();
        for (int growth : new int[] {2, 4}) {
            for (int piece = power / growth, sum = power; piece >= Long.SIZE; piece /= growth) {
                sum += piece;
                sums.add(sum);
            }
        }
        return sums;
    }
}
