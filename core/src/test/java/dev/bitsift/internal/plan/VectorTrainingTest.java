package dev.bitsift.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.plan.FakeVectors.Call;
import dev.bitsift.internal.plan.Strategy.Kind;
import dev.bitsift.internal.plan.Strategy.VectorCode;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorTrainingTest {
    /** Two patterns for sets, in three kinds of storage. */
    private static final int SET_DRILLS = 6;

    private final FakeVectors vectors = new FakeVectors();
    private final VectorTraining training = new VectorTraining(Duration.ofMinutes(1));

    @Test
    void codeIsCompiledOnceManyRoundsInARowAllocateNothing() {
        vectors.allocation = () -> Math.min(vectors.calls.size(), 10 * SET_DRILLS);
        assertThat(training.kernelsIfAnyAreCompiled()).isNull();
        assertThat(training.compile(VectorCode.SET, vectors)).isTrue();
        assertThat(training.compile(VectorCode.SET, vectors)).isTrue();
        assertThat(vectors.calls).hasSize((10 + 64) * SET_DRILLS);
        assertThat(training.kernelsIfAnyAreCompiled()).isSameAs(vectors);
        assertThat(training.isCompiled(VectorCode.ERRORS)).isFalse();
        assertThat(training.failure()).isNull();
    }

    @Test
    void codeThatKeepsAllocatingIsGivenUpOn() {
        VectorTraining impatient = new VectorTraining(Duration.ofMillis(5));
        vectors.allocation = vectors.calls::size;
        assertThat(impatient.compile(VectorCode.SET, vectors)).isFalse();
        assertThat(impatient.failure()).contains("in time");
        assertThat(impatient.kernelsIfAnyAreCompiled()).isNull();
        assertThat(impatient.patienceFor(VectorCode.SET)).isEqualTo(500_000);
        assertThat(impatient.patienceFor(VectorCode.ERRORS)).isEqualTo(5_000_000);
    }

    @Test
    void aThreadWhoseAllocationIsNotCountedBorrowsAnother() {
        Thread caller = Thread.currentThread();
        vectors.allocation = () -> Thread.currentThread().equals(caller) ? -1 : 0;
        assertThat(training.compile(VectorCode.SET, vectors)).isTrue();
    }

    @Test
    void anyOtherThreadDoesItsOwnTraining() {
        Thread caller = Thread.currentThread();
        vectors.allocation = () -> Thread.currentThread().equals(caller) ? 0 : -1;
        assertThat(training.compile(VectorCode.SET, vectors)).isTrue();
    }

    @Test
    void withoutACountOfAllocationNothingIsCalledCompiled() {
        vectors.allocation = () -> vectors.calls.isEmpty() ? 0 : -1;
        assertThat(training.compile(VectorCode.SET, vectors)).isFalse();
        assertThat(training.compile(VectorCode.SET, vectors)).isFalse();
        assertThat(training.failure()).contains("does not count allocation");
    }

    @Test
    void aKernelThatDoesNotLinkIsAStatedFailure() {
        vectors.allocation = () -> {
            if (!vectors.calls.isEmpty()) {
                throw new NoSuchMethodError("selectFrom");
            }
            return 0;
        };
        assertThat(training.compile(VectorCode.SET, vectors)).isFalse();
        assertThat(training.failure()).contains("do not run on this JVM", "selectFrom");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ERRORS | 0  | 1 errors in 7, 5 errors in 32 LSB, 25 errors in 150
        SET    | 0  | 15 patterns of 10, 48 patterns of 32 LSB
        NAIVE  | 8  | naive 9, naive 200 LSB
        HASH   | 16 | hash 35, hash 1100 LSB
        SKIP   | 64 | skip 131, skip 1100 LSB
        """)
    void eachKindIsDrilledShortAndLongInBothOrders(Kind kind, int k, String built) {
        training.compile(new VectorCode(kind, k), vectors);
        assertThat(String.join(", ", vectors.built)).isEqualTo(built);
    }

    @Test
    void drillsAreMostlyShortAndMoveThroughEveryStorage() {
        training.compile(VectorCode.SET, vectors);
        assertThat(vectors.calls).extracting(Call::storage).contains(Bits.Storage.values());
        assertThat(vectors.calls.stream().map(Call::from).distinct().count()).isGreaterThan(60);
        assertThat(vectors.calls.stream()
                        .filter(call -> call.to() - call.from() > 2000)
                        .count())
                .isBetween(2L * SET_DRILLS, 8L * SET_DRILLS);
    }

    @ParameterizedTest
    @CsvSource({"100, false", "100, true", "50000, false"})
    void samplesAreRandomBitsWithThreeMatchesAtOddShifts(int m, boolean lsbFirst) {
        Needle needle = Needle.of(Texts.random(m, 1));
        List<Bits> samples = SampleText.around(needle, lsbFirst);
        assertThat(samples).extracting(Bits::storage).containsExactly(Bits.Storage.values());
        for (Bits text : samples) {
            long[] matches = LongStream.range(0, text.end() - m)
                    .filter(start -> needle.errors(text, start, 0) == 0)
                    .toArray();
            assertThat(matches).hasSize(3);
            assertThat(LongStream.of(matches).map(start -> start % 8)).doesNotHaveDuplicates();
            assertThat(matches[2]).isGreaterThan(text.end() / 2);
            assertThat(Long.bitCount(text.word(text.end() - 64))).isBetween(16, 48);
        }
    }
}
