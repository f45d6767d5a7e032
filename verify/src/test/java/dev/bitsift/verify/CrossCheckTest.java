package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches that are wrong on purpose. Each must be caught, and its case shrunk. */
@Tag("slow")
class CrossCheckTest {
    private static String failure(BitSearch search) {
        Throwable thrown = catchThrowable(() -> CrossCheck.of(search).run());
        assertThat(thrown).isInstanceOf(AssertionError.class);
        return thrown.getMessage().replaceAll("\\s+", " ");
    }

    @Test
    void catchesAMissedLastPosition() {
        assertThat(failure((pattern, text, length) -> Oracle.find(pattern, text, Math.max(0, length - 1))))
                .containsPattern("pattern: ([01]) text: \\1 ")
                .endsWith("expected [0] but got []");
    }

    @Test
    void catchesAMatchInThePadding() {
        assertThat(failure((pattern, text, length) -> Oracle.find(pattern, text, 8L * text.length)))
                .containsPattern("pattern: [01]{1,2} text: [01]{1,8} padding: [01]+ offsets: expected");
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 4096})
    void catchesAMatchRepeatedAtAChunkEdge(int chunk) {
        BitSearch repeating = (pattern, text, length) -> LongStream.of(Oracle.find(pattern, text, length))
                .flatMap(offset -> offset == chunk ? LongStream.of(offset, offset) : LongStream.of(offset))
                .toArray();
        assertThat(failure(repeating))
                .containsPattern("pattern: [01] ")
                .contains(chunk + ", " + chunk)
                .hasSizeLessThan(400);
    }

    @Test
    @Tag("thorough")
    void catchesOneRepeatedFarIntoTheText() {
        catchesAMatchRepeatedAtAChunkEdge(65536);
    }

    @Test
    void catchesASearchThatThrows() {
        assertThatThrownBy(CrossCheck.of((pattern, text, length) -> new long[text[text.length]])::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("it threw java.lang.ArrayIndexOutOfBoundsException")
                .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void keepsTheExceptionOfASearchThatFailsOnlyOnce() {
        Exception thrown = new IOException();
        AtomicInteger calls = new AtomicInteger();
        BitSearch once = (pattern, text, length) -> {
            if (calls.getAndIncrement() == 0) {
                throw thrown;
            }
            return find(pattern, text, length);
        };
        assertThatThrownBy(CrossCheck.of(once)::run)
                .hasMessageContaining("only once")
                .hasCause(thrown);
    }

    /** Right, and quicker than the oracle. */
    private static long[] find(String pattern, byte[] text, long length) {
        return BitFinder.builder(BitPattern.parse("0b" + pattern))
                .engine(Engine.SCALAR)
                .build()
                .findAll(BitText.wrap(text), 0, length)
                .toArray();
    }

    /** Reads so many bytes at a time, and loses the matches that span two reads, or only those that begin in the last bit. */
    private static BitSearch losing(int bytes, boolean onlyLastBit) {
        long bits = 8L * bytes;
        return (pattern, text, length) -> LongStream.of(find(pattern, text, length))
                .filter(at -> at % bits + pattern.length() <= bits || (onlyLastBit && at % bits != bits - 1))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "65536, false",
        "65536, true",
        "131072, true",
        "100000, true",
        "777777, false",
        "1048576, true",
        "8388608, true"
    })
    void catchesAMatchLostBetweenTwoReads(int bytes, boolean onlyLastBit) {
        assertThatThrownBy(CrossCheck.of(losing(bytes, onlyLastBit)).cases(1)::run)
                .isInstanceOf(AssertionError.class)
                .message()
                .containsPattern("bits of zeros, with .* at offset \\d+ ")
                .containsPattern("expected \\[\\d+] but got \\[]$");
    }

    @Test
    void catchesAFaultAtTheEndOfATextOfWholeReads() {
        BitSearch search = (pattern, text, length) -> {
            Objects.checkIndex(0, text.length == 0 ? 1 : text.length % 65536);
            return find(pattern, text, length);
        };
        assertThatThrownBy(CrossCheck.of(search).cases(1).wholeBytes(true)::run)
                .hasMessageContaining("524288 bits")
                .hasCauseInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void theLongTextsHaveTheSizeAskedFor() {
        CrossCheck check = CrossCheck.of(losing(20_000_000, true)).cases(1);
        assertThatNoException().isThrownBy(check::run);
        assertThatThrownBy(check.longTextBytes(20_000_000)::run).hasMessageContaining("bit 7 of byte 19999999");
        assertThatIllegalArgumentException().isThrownBy(() -> check.longTextBytes(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> check.longTextBytes((64 << 20) + 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 50000", "1, 600, 1", "9, 12, 50000", "5000, 5000, 10000"})
    void theOracleItselfPassesWithinTheLimits(int shortest, int longest, int bytes) {
        AtomicInteger longestText = new AtomicInteger();
        CrossCheck.of((pattern, text, length) -> {
                    assertThat(pattern.length()).isBetween(shortest, longest);
                    assertThat(length).isEqualTo(8L * text.length);
                    longestText.accumulateAndGet(text.length, Math::max);
                    return Oracle.find(pattern, text, length);
                })
                .cases(1)
                .patternLengths(shortest, longest)
                .wholeBytes(true)
                .longTextBytes(bytes)
                .run();
        assertThat(longestText).hasValueGreaterThan(bytes);
    }

    @Test
    void findsMatchesOfEveryLengthAtAndBesideAPowerOfTwo() {
        Set<Integer> matched = new HashSet<>();
        CrossCheck.of((pattern, text, length) -> {
                    long[] offsets = find(pattern, text, length);
                    matched.add(offsets.length > 0 ? pattern.length() : 0);
                    return offsets;
                })
                .longTextBytes(0)
                .run();
        for (int power = 2; power <= 512; power *= 2) {
            assertThat(matched).contains(power - 1, power, power + 1, 600);
        }
    }

    @Test
    void keepsToTheLimitsAndTheSeed() {
        assertThat(tried(1))
                .hasSize(50)
                .isEqualTo(tried(1))
                .isNotEqualTo(tried(2))
                .allMatch(pattern -> pattern.length() >= 9 && pattern.length() <= 12);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CrossCheck.of(Oracle::find).cases(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CrossCheck.of(Oracle::find).patternLengths(5, 4));
    }

    private static List<String> tried(long seed) {
        List<String> patterns = new ArrayList<>();
        CrossCheck.of((pattern, text, length) -> {
                    patterns.add(pattern);
                    return Oracle.find(pattern, text, 8L * text.length);
                })
                .seed(seed)
                .cases(50)
                .longTextBytes(0)
                .patternLengths(9, 12)
                .wholeBytes(true)
                .run();
        return patterns;
    }
}
