package dev.bitsift.simd.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.BinaryHash;
import dev.bitsift.internal.paper.BinarySkip;
import dev.bitsift.internal.paper.Blocks;
import dev.bitsift.internal.paper.LoopCopies;
import dev.bitsift.internal.paper.PaperMatcher;
import java.lang.invoke.MethodHandles;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A race that always gave up, or never did, would still let the matcher find every match. These tests tell them apart. */
class RaceTest {
    private static final int BYTES = 20_000;
    private static final int M = 2000;
    private static final long LAST = 8L * BYTES - M;

    private final byte[] bytes = new byte[BYTES];
    private final Bits text = Bits.of(bytes, 0, BYTES, false);

    private long race(String algorithm, int k, Needle needle) {
        Blocks t = Blocks.of(k, false);
        boolean hash = algorithm.equals("HASH");
        PaperMatcher scalar = hash ? new BinaryHash(needle, t, Math.min(k, 16)) : new BinarySkip(needle, t);
        Race race = hash ? new HashRace() : new SkipRace();
        return new LoopCopies(MethodHandles.lookup(), race, t).seek(scalar, text, 0, LAST);
    }

    @ParameterizedTest
    @CsvSource({"HASH, 16", "HASH, 64", "SKIP, 16", "SKIP, 32", "SKIP, 64"})
    void whereStepsAreLongTheAlgorithmRunsToTheMatchOrTheEnd(String algorithm, int k) {
        new Random(k).nextBytes(bytes);
        long start = 8L * BYTES / 2 + 3;
        Needle needle = Needle.of(text.narrow(start, start + M));
        assertThat(race(algorithm, k, needle)).isEqualTo(start);

        bytes[BYTES / 2 + 1] ^= 1;
        assertThat(race(algorithm, k, needle)).isEqualTo(Matcher.NONE);
    }

    @ParameterizedTest
    @CsvSource({"HASH, 8", "HASH, 64", "SKIP, 8", "SKIP, 64"})
    void onZerosThatNearlyMatchTheAlgorithmSoonGivesUp(String algorithm, int k) {
        assertThat(race(algorithm, k, Needle.of("0".repeat(M - 1) + "1"))).isBetween(0L, (long) M);
    }
}
