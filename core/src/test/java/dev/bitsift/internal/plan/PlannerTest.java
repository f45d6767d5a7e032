package dev.bitsift.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.LineCode;
import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.code.Encoding;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.vector.Strategy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code AUTO} chooses, for vectors of a given speed as a multiple of Shift-Or's. */
class PlannerTest {
    private static Strategy<Matcher> choose(FakeVectors vectors, int m, int patterns, int maxErrors) {
        List<Needle> needles = IntStream.range(0, patterns)
                .mapToObj(seed -> Needle.of(Texts.random(m, seed)))
                .toList();
        return choose(vectors, new Members(needles, new Encoding(LineCode.NONE, false, false), maxErrors));
    }

    private static Strategy<Matcher> choose(FakeVectors vectors, Members members) {
        return Planner.choose(
                new Options(members, Engine.AUTO, Algorithm.AUTO, Options.UNSET, Options.UNSET), vectors, false);
    }

    @Test
    void theCodeKeyFollowsTheCodeAndNotTheDescription() {
        // The descriptions of these two give different numbers of patterns.
        assertThat(choose(null, 32, 8, 0).codeKey())
                .isEqualTo(choose(null, 32, 9, 0).codeKey());
        // These two have probes of different classes.
        Strategy<Matcher> pairProbes = choose(null, 64, 1, 0);
        Strategy<Matcher> hashedProbes = choose(null, 200, 1, 0);
        assertThat(pairProbes.description()).isEqualTo(hashedProbes.description());
        assertThat(pairProbes.codeKey()).isNotEqualTo(hashedProbes.codeKey());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20  | 32  | 1   | 0 | SIMD   | vector lookups
            2   | 32  | 1   | 0 | SCALAR | probes backed by vector lookups;
            20  | 128 | 1   | 0 | SIMD   | vector lookups, then Two-Way
            20  | 500 | 1   | 0 | SCALAR | probes backed by vector lookups, then Two-Way
            70  | 500 | 1   | 0 | SIMD   | vector lookups, then Two-Way
            70  | 32  | 8   | 0 | SIMD   | hashed vector lookups shared by 8 patterns
            2   | 32  | 8   | 0 | SCALAR | pair probes shared by 8 patterns
            999 | 32  | 257 | 0 | SCALAR | Shift-Or on pairs shared by 257 patterns
            20  | 32  | 1   | 4 | SIMD   | vector error counters
            2   | 32  | 1   | 4 | SCALAR | Shift-Add;
            20  | 64  | 1   | 1 | SIMD   | vector lookups of parts backed by vector error counters
            2   | 64  | 1   | 1 | SCALAR | probes backed by Shift-Add
            20  | 999 | 1   | 4 | SCALAR | probes backed by vector error counters
            0.1 | 32  | 33  | 4 | SCALAR | population counts for each of 33 patterns
            """)
    void theFasterKernelRuns(double speed, int m, int patterns, int maxErrors, Engine engine, String description) {
        Strategy<Matcher> strategy = choose(new FakeVectors(speed * Costs.SHIFT_OR_SPEED), m, patterns, maxErrors);
        assertThat(strategy.description()).startsWith(description);
        assertThat(strategy.engine()).isEqualTo(engine);
        assertThat(strategy.loops().needed().isEmpty()).isNotEqualTo(description.contains("vector"));
    }

    /** Not every JDK has vector population counts, so the tests of real vector code may never plan them. */
    @Test
    void populationCountsAreAskedForBothPolarities() {
        Needle sync = Needle.of("00011010110011111111110000011101");
        Members members = new Members(List.of(sync), new Encoding(LineCode.NONE, false, true), 4);
        Strategy<Matcher> strategy = choose(new FakeVectors(20 * Costs.SHIFT_OR_SPEED), members);
        assertThat(strategy.description()).startsWith("vector population counts");
        Bits text = Texts.view("0".repeat(2000) + "11100101001100000000001111100010" + "0".repeat(2000));
        assertThat(strategy.code().first(text, 0, 4000, Matcher.NONE)).isEqualTo(2000);
    }

    @Test
    void errorCountersServeAnExactPatternWithFewFixedBitsInEveryWindow() {
        Needle gapped = Needle.of(("1101" + "?".repeat(96)).repeat(8));
        Members members = new Members(List.of(gapped), new Encoding(LineCode.NONE, false, false), 0);
        Strategy<Matcher> strategy = choose(new FakeVectors(20 * Costs.SHIFT_OR_SPEED), members);
        assertThat(strategy.description()).startsWith("vector error counters");
        Bits text = Texts.view("0".repeat(2000) + ("1101" + "0".repeat(96)).repeat(8));
        assertThat(strategy.code().first(text, 0, 2000, Matcher.NONE)).isEqualTo(2000);
    }
}
