package dev.bitsift.verify.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Where cuts tend to be, in bits from a search's start, from its end or from a match. */
final class Distances {
    private static final int NEAR_BITS = 16;
    private static final int NEAR_BYTES = 72;
    private static final int ANYWHERE = 32;

    private Distances() {}

    /** The positive distances around a power of two, for a pattern of this length; the likeliest come first. */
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

    /** Where pieces end that double or quadruple until they have this size, whichever size they begin with. */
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
