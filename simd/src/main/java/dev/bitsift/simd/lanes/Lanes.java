package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.internal.warmup.SampleText;
import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Builds the lane variants. */
public final class Lanes {
    private static final Map<Integer, Loops<BlockLanes>> LOOPS = new ConcurrentHashMap<>();

    private Lanes() {}

    public static Vectorized<Matcher> naive(Needle needle, int k, boolean lsbFirst) {
        return new Vectorized<>(new LaneNaive(needle, k, lsbFirst), loops(k), 1);
    }

    public static Vectorized<Matcher> hash(Needle needle, int k, int hashBits, boolean lsbFirst) {
        return new Vectorized<>(new LaneHash(needle, k, hashBits, lsbFirst), loops(k), 1);
    }

    public static Vectorized<Matcher> skip(Needle needle, int k, boolean lsbFirst) {
        return new Vectorized<>(new LaneSkip(needle, k, lsbFirst), loops(k), 1);
    }

    static Loops<BlockLanes> loops(int blockSize) {
        return LOOPS.computeIfAbsent(
                blockSize,
                k ->
                        new Loops<>(
                                "lanes of " + k + " bits",
                                MethodHandles.lookup(),
                                BlockLanes.class,
                                BlockLoop.class,
                                k) {
                            @Override
                            protected List<Drill> drills() {
                                Needle needle = SampleText.needle(2 * k + 3, 1);
                                return Stream.of(
                                                naive(needle, k, false),
                                                hash(needle, k, 8, false),
                                                skip(needle, k, false))
                                        .map(lanes -> new Drill(needle, Vectors.BYTES, (text, from, to) -> {
                                            lanes.code().count(text, 8L * from, 8L * to);
                                            return to;
                                        }))
                                        .toList();
                            }
                        });
    }
}
