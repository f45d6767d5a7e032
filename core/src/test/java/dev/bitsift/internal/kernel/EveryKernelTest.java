package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.SampleMemory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds each scalar kernel to a comparison at every start, whether or not the planner would choose it. A kernel must
 * find every match, and skip most of the rest.
 */
class EveryKernelTest {
    private static final int SAMPLES = 4;

    private final Random random = new Random(1);

    /** A kernel, and the search that it is built for: this many patterns of m bits, with up to this many errors. */
    private record Case(String name, int patterns, int m, int maxErrors, Function<PlantedSample, Kernel> kernel) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> exactKernels() {
        return Stream.of(
                new Case("Shift-Or, two bytes", 1, 9, 0, sample -> shiftOr(sample, 0)),
                new Case("Shift-Or, eight bytes", 1, 57, 0, sample -> shiftOr(sample, 0)),
                new Case("Shift-Add, five bytes", 1, 33, 3, EveryKernelTest::shiftAdd),
                new Case("Shift-Add, eight bytes", 1, 57, 9, EveryKernelTest::shiftAdd),
                new Case(
                        "population counts",
                        1,
                        57,
                        9,
                        sample -> new PopcountKernel(sample.needles.get(0), 0, sample.maxErrors, false)),
                new Case(
                        "comparison",
                        1,
                        200,
                        9,
                        sample -> new ComparingKernel(shiftAdd(sample), sample.needles, sample.maxErrors)),
                new Case("union", 2, 24, 0, sample -> UnionKernel.of(List.of(shiftOr(sample, 0), shiftOr(sample, 1)))),
                new Case("chain", 1, 40, 0, sample -> chain(probes(sample, 16, 3), sample)),
                new Case("chain that falls back", 1, 40, 0, sample -> chain((text, from, to) -> from, sample)));
    }

    static Stream<Case> prefilters() {
        return Stream.of(
                new Case(
                        "every second byte",
                        1,
                        40,
                        0,
                        sample -> shiftOr(sample, 0).everySecondByte()),
                new Case(
                        "first bytes of Shift-Add",
                        1,
                        57,
                        3,
                        sample -> shiftAdd(sample).prefilter()),
                new Case("pair probes", 1, 40, 0, sample -> probes(sample, 16, 3)),
                new Case("pair probes that overhang", 1, 24, 0, sample -> probes(sample, 16, 2)),
                new Case("sparse hashed probes", 1, 100, 0, sample -> probes(sample, 24, 9)),
                new Case("hashed probes", 12, 120, 0, sample -> probes(sample, 64, 7)),
                new Case("prefixes", 8, 40, 0, sample -> new PrefixKernel(sample.needles, 0)),
                new Case("Shift-Or on pairs", 8, 24, 0, sample -> PairShiftOr.of(sample.needles, sample.lsbFirst)),
                new Case("set probes", 8, 32, 0, EveryKernelTest::setProbes));
    }

    private static ShiftOrKernel shiftOr(PlantedSample sample, int pattern) {
        return new ShiftOrKernel(sample.window(pattern));
    }

    private static ShiftAddKernel shiftAdd(PlantedSample sample) {
        return new ShiftAddKernel(sample.window(0), sample.maxErrors, false);
    }

    private static Kernel chain(Kernel prefilter, PlantedSample sample) {
        return new Prefiltered(prefilter, shiftOr(sample, 0), shiftOr(sample, 0), Backoff.of(Costs.SHIFT_OR_SPEED, 1));
    }

    private static Kernel probes(PlantedSample sample, int width, int stride) {
        List<FixedRun> runs = sample.needles.stream().map(FixedRun::longest).toList();
        return new ProbeLayout(runs, width, stride, Costs.SHIFT_OR_SPEED).build(sample.lsbFirst);
    }

    private static Kernel setProbes(PlantedSample sample) {
        PairShiftOr.Layout verifier = PairShiftOr.Layout.of(new Pairs(sample.needles, sample.lsbFirst));
        return new SetProbes(SetProbes.Layout.of(verifier), new PairShiftOr(verifier));
    }

    @ParameterizedTest
    @MethodSource("exactKernels")
    void anExactKernelFindsJustTheMatches(Case test) {
        forEachText(test, (sample, kernel, text) -> {
            assertThat(candidates(kernel, text, sample.to)).isEqualTo(sample.matchingBytes());
            if (kernel instanceof WordKernel wordKernel) {
                assertStarts(sample, wordKernel, text);
            }
            if (kernel instanceof DenseKernel dense) {
                assertCountsAndBitmaps(sample, dense, text);
            }
        });
    }

    private static void assertStarts(PlantedSample sample, WordKernel kernel, Bits text) {
        BitSet found = new BitSet();
        int end = (sample.to - 1) & -Long.BYTES;
        for (int at = 0; at < end; at += Long.BYTES) {
            for (long left = kernel.starts(text, at); left != 0; left &= left - 1) {
                found.set(8 * at + Long.numberOfTrailingZeros(left));
            }
        }
        assertThat(found).isEqualTo(sample.matches.get(0, 8 * end));
    }

    private static void assertCountsAndBitmaps(PlantedSample sample, DenseKernel kernel, Bits text) {
        for (int from = 0; from + DenseKernel.BITMAP_BYTES < sample.to; from += 301) {
            BitSet matches = sample.matches.get(8 * from, 8 * (sample.to - 1));
            assertThat(kernel.count(text, from, sample.to - 1)).isEqualTo(matches.cardinality());
            long words = matches.get(0, 8 * DenseKernel.BITMAP_BYTES).stream()
                    .mapToLong(start -> 1L << (start / Long.SIZE))
                    .reduce(0, (a, b) -> a | b);
            assertThat(kernel.wordBitmap(text, from, from + DenseKernel.BITMAP_BYTES))
                    .isEqualTo(words);
        }
    }

    @ParameterizedTest
    @MethodSource("prefilters")
    void aPrefilterFindsEveryMatchAndSkipsMostOfTheRest(Case test) {
        forEachText(
                test,
                (sample, kernel, text) -> assertThat(candidates(kernel, text, sample.to))
                        .containsAll(sample.matchingBytes())
                        .hasSizeLessThan(PlantedSample.BYTES / 8));
    }

    @Test
    void aKernelThatSkipsNothingOrEverythingFails() {
        for (Kernel useless : List.<Kernel>of((text, from, to) -> from, (text, from, to) -> to)) {
            Case test = new Case("useless", 1, 32, 0, sample -> useless);
            assertThatThrownBy(() -> aPrefilterFindsEveryMatchAndSkipsMostOfTheRest(test))
                    .isInstanceOf(AssertionError.class);
            assertThatThrownBy(() -> anExactKernelFindsJustTheMatches(test)).isInstanceOf(AssertionError.class);
        }
    }

    private interface Check {
        void run(PlantedSample sample, Kernel kernel, Bits text);
    }

    private void forEachText(Case test, Check check) {
        try (SampleMemory memory = new SampleMemory()) {
            for (int i = 0; i < SAMPLES; i++) {
                List<String> patterns = Stream.generate(() -> Texts.random(test.m(), random.nextLong()))
                        .limit(test.patterns())
                        .toList();
                PlantedSample sample = new PlantedSample(patterns, test.maxErrors(), i % 2 == 1, random);
                Kernel kernel = test.kernel().apply(sample);
                for (Bits text : sample.texts(memory)) {
                    check.run(sample, kernel, text);
                }
            }
        }
    }

    /** Returns the bytes that a caller would verify. */
    private static List<Integer> candidates(Kernel kernel, Bits text, int to) {
        List<Integer> candidates = new ArrayList<>();
        int at = 0;
        while (at < to) {
            at = kernel.find(text, at, to);
            for (int end = Math.min(to, at + kernel.span()); at < end; at++) {
                candidates.add(at);
            }
        }
        return candidates;
    }
}
