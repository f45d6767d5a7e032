package dev.bitsift.internal.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitPacker;
import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

/** The decoder of bytes works on eight at once, so it is tried on every two values in every place of a word. */
class SoftDecoderTest {
    private static final int PAIRS = 256 * 256;

    private static int negated(int value) {
        return Math.min(127, -value);
    }

    private static int nrzm(int before, int after) {
        int size = Math.min(127, Math.min(Math.abs(before), Math.abs(after)));
        return (before >= 0) != (after >= 0) ? size : -size;
    }

    /** The result for a pair of values is at {@code step} times the pair's index, plus {@code place}. */
    private static void check(LineCode code, Orientation orientation, int step, int place, IntBinaryOperator rule) {
        for (int lead = 0; lead < Long.BYTES; lead++) {
            SoftDecoder decoder = SoftDecoder.of(BitPacker.Format.INT8, code, step * (lead + PAIRS));
            byte[] values = decoder.values();
            for (int pair = 0; pair < PAIRS; pair++) {
                values[2 * (lead + pair)] = (byte) (pair >> 8);
                values[2 * (lead + pair) + 1] = (byte) pair;
            }
            decoder.decode(orientation, step * (lead + PAIRS));
            int[] actual = new int[PAIRS];
            int[] expected = new int[PAIRS];
            for (int pair = 0; pair < PAIRS; pair++) {
                actual[pair] = values[step * (lead + pair) + place];
                expected[pair] = rule.applyAsInt((byte) (pair >> 8), (byte) pair);
            }
            assertThat(Arrays.mismatch(actual, expected))
                    .as("the first wrong pair")
                    .isEqualTo(-1);
        }
    }

    @Test
    void rotationsAreUndone() {
        check(LineCode.NONE, Orientation.INVERTED, 2, 0, (i, q) -> negated(i));
        check(LineCode.NONE, Orientation.ROTATED_90, 2, 0, (i, q) -> q);
        check(LineCode.NONE, Orientation.ROTATED_90, 2, 1, (i, q) -> negated(i));
        check(LineCode.NONE, Orientation.MIRRORED_270, 2, 1, (i, q) -> negated(q));
    }

    @Test
    void manchesterGivesHalfTheDifference() {
        check(LineCode.MANCHESTER, Orientation.UPRIGHT, 1, 0, (first, second) -> (first - second) / 2);
        check(LineCode.MANCHESTER, Orientation.INVERTED, 1, 0, (first, second) -> (second - first) / 2);
    }

    @Test
    void nrzGivesTheSmallerSize() {
        check(LineCode.NRZM, Orientation.UPRIGHT, 2, 0, SoftDecoderTest::nrzm);
        check(LineCode.NRZI, Orientation.UPRIGHT, 2, 0, (before, after) -> -nrzm(before, after));
        check(LineCode.NRZI, Orientation.INVERTED, 2, 0, SoftDecoderTest::nrzm);
    }
}
