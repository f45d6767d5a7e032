package dev.bitsift.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of Faro and Lecroq's paper. */
class PaperTablesTest {
    private static final Needle PATTERN = Needle.of("110010110010110010110");

    private final Preprocess p = new Preprocess(PATTERN, 8);

    private static List<String> rows(long[][] table) {
        return Stream.of(table)
                .map(row -> LongStream.of(row)
                        .mapToObj(block -> Long.toBinaryString(256 | block).substring(1))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void figureOne() {
        assertThat(rows(p.patt))
                .containsExactly(
                        "11001011 00101100 10110000",
                        "01100101 10010110 01011000",
                        "00110010 11001011 00101100",
                        "00011001 01100101 10010110",
                        "00001100 10110010 11001011 00000000",
                        "00000110 01011001 01100101 10000000",
                        "00000011 00101100 10110010 11000000",
                        "00000001 10010110 01011001 01100000");
        assertThat(rows(p.mask))
                .containsExactly(
                        "11111111 11111111 11111000",
                        "01111111 11111111 11111100",
                        "00111111 11111111 11111110",
                        "00011111 11111111 11111111",
                        "00001111 11111111 11111111 10000000",
                        "00000111 11111111 11111111 11000000",
                        "00000011 11111111 11111111 11100000",
                        "00000001 11111111 11111111 11110000");
        assertThat(p.last).containsExactly(2, 2, 2, 2, 3, 3, 3, 3);
    }

    @ParameterizedTest
    @CsvSource({"01100101, 2", "11001011, 1", "10010110, 0", "11111111, 19", "00000000, 21"})
    void hashShifts(String block, int hs) {
        assertThat(new BinaryHash(PATTERN, new Blocks(8), 8).advance(null, 0, Long.parseLong(block, 2), 7))
                .isEqualTo(hs);
    }

    /** The print puts (4,2) under 10110010, and leaves out (0,1). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"11001011 | (2,1) (4,2)", "10110010 | (6,2)", "00101100 | (0,1)", "11111111 | ''"})
    void correctedSkipBuckets(String block, String entries) {
        int rightmost = p.m - p.k;
        long[] factors = IntStream.rangeClosed(0, p.k)
                .mapToLong(u -> p.factor(rightmost - u))
                .toArray();
        Buckets buckets = new Buckets(factors, p.k);
        List<String> found = new ArrayList<>();
        long wanted = Long.parseLong(block, 2);
        for (int u = buckets.next(wanted, 0); u >= 0; u = buckets.next(wanted, u + 1)) {
            int row = p.shiftOf(u - rightmost);
            found.add(0, "(" + row + "," + p.blockOf(rightmost - u + row) + ")");
        }
        assertThat(String.join(" ", found)).isEqualTo(entries);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void skipReadsOneBlockOfKBitsInEachStride(int k) {
        List<Long> read = new ArrayList<>();
        Blocks blocks = new Blocks(k) {
            @Override
            public long read(Bits text, long j) {
                read.add(j);
                assertThat(super.read(text, j)).isEqualTo(-1L >>> (64 - k));
                return super.read(text, j);
            }
        };
        byte[] ones = new byte[2 * k];
        Arrays.fill(ones, (byte) -1);
        new BinarySkip(Needle.of("0".repeat(4 * k)), blocks).count(Bits.of(ones, 0, ones.length, false), 0, 12L * k);
        assertThat(read).containsExactly(2L, 5L, 8L, 11L, 14L);
    }

    @Test
    void goodSuffixShiftsAreTheLeastThatCanMatch() {
        for (int value = 2; value < 1 << 10; value++) {
            String bits = Integer.toBinaryString(value).substring(1);
            int[] expected = new int[bits.length()];
            Arrays.setAll(
                    expected,
                    mismatch -> IntStream.rangeClosed(1, bits.length())
                            .filter(shift -> IntStream.range(Math.max(mismatch, shift), bits.length())
                                    .allMatch(i -> (bits.charAt(i - shift) == bits.charAt(i)) == (i != mismatch)))
                            .findFirst()
                            .orElseThrow());
            assertThat(BinaryBoyerMoore.goodSuffixShifts(Needle.of(bits)))
                    .as(bits)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void aBucketHoldsOnlyFactorsThatEqualTheWholeBlock(int k) {
        long[] factors = LongStream.range(0, k).map(bit -> 1L << bit).toArray();
        Buckets buckets = new Buckets(factors, k);
        for (int u = 0; u < k; u++) {
            assertThat(buckets.next(factors[u], 0)).isEqualTo(u);
            assertThat(buckets.next(factors[u], u + 1)).isEqualTo(-1);
        }
        assertThat(buckets.next(0, 0)).isEqualTo(-1);
    }

    @Test
    void afterAMatchTheSearchGoesOnAPeriodLater() {
        Needle needle = Needle.of("0".repeat(31) + "1");
        Bits text = Texts.view("0".repeat(31) + "1" + "0".repeat(64));
        Blocks unread = new Blocks(8) {
            @Override
            public long read(Bits ignored, long j) {
                throw new AssertionError("read block " + j);
            }
        };
        assertThat(new BinaryBoyerMoore(needle, unread).seek(text, 1, 31, 0)).isEqualTo(Matcher.NONE);
        assertThat(new BinaryHash(needle, unread, 8).seek(text, 1, 31, 0)).isEqualTo(Matcher.NONE);
    }
}
