package dev.bitsift.simd.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.paper.Preprocess;
import dev.bitsift.simd.jvm.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scalar code checks what the lanes find, and would hide lanes that stop too early. These hold them to the exact block. */
class BlockLanesTest {
    private static final int BYTES = 512;

    private final byte[] bytes = new byte[BYTES];
    private final Bits text = Bits.of(bytes, 0, BYTES, false);

    BlockLanesTest() {
        new Random(1).nextBytes(bytes);
    }

    private BlockLanes lanes(int k) {
        return LaneRows.lanes(k).forText(text);
    }

    private Preprocess drawn(long from, int m, int k) {
        return new Preprocess(Needle.of(text.narrow(from, from + m)), k);
    }

    private static long[][] inMemory(long[][] rows, int k) {
        return Arrays.stream(rows).map(row -> LaneRows.inMemory(row, k, false)).toArray(long[][]::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void naiveStopsAtTheBlockOfTheMatch(int k) throws Throwable {
        for (int start = 3; start < 1024; start += 67) {
            Preprocess p = drawn(start, 3 * k + 30, k);
            assertThat(lanes(k).naive(bytes, 0, 256, inMemory(p.patt, k), inMemory(p.mask, k)))
                    .isEqualTo(start / k * k / 8);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void extractFindsTheLaneThatHoldsTheBlock(int k) {
        int usable = Math.min(k, 8 * Vectors.BYTES / k);
        for (int lane = 0; lane < usable; lane++) {
            // The text is a lone 1, the last bit of the block before. It moves up one bit with each lane.
            long wanted = LaneRows.signed(lane + 1 < k ? 2L << lane : 0, k);
            assertThat(lanes(k).extract(1, 0, 0, wanted)).isEqualTo(lane);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void indexOfFindsTheFirstEqualBlockFromAnyOn(int k) {
        long[] values = LongStream.range(0, 100).map(i -> i << (k - 8)).toArray();
        byte[] blocks = LaneRows.bytes(values, k, 100 * k / 8 + Vectors.BYTES);
        for (int u = 0; u < values.length; u++) {
            assertThat(lanes(k).indexOf(blocks, u / 3, 100, values[u])).isEqualTo(u);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void rowsAreComparedWholeFromEitherEnd(int k) {
        LaneRows rows = new LaneRows(drawn(805, 1400, k), false);
        for (int wrong = 101; wrong < 275; wrong += 13) {
            assertThat(rows.occursAt(text, 805, wrong % 2 == 0)).isTrue();
            bytes[wrong] ^= 1;
            assertThat(rows.occursAt(text, 805, true)).isFalse();
            assertThat(rows.occursAt(text, 805, false)).isFalse();
            bytes[wrong] ^= 1;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void aRowFitsIfItsVectorsLieWithinTheText(int k) {
        LaneRows rows = new LaneRows(drawn(0, 8 * Vectors.BYTES, k), false);
        Bits view = text.narrow(128, 128 + 8L * Vectors.BYTES);
        assertThat(rows.fit(view, 128)).isTrue();
        assertThat(rows.fit(view, 129)).isFalse();
        assertThat(rows.fit(view, 128 - k)).isFalse();
    }
}
