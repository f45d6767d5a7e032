package dev.bitsift.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of Faro and Lecroq's paper. */
class PaperTablesTest {
    private static final Needle PATTERN = Needle.of("110010110010110010110");

    private final Preprocess p = new Preprocess(PATTERN, 8, false);

    private List<String> rows(ToLongBiFunction<Integer, Integer> table) {
        return IntStream.range(0, 8)
                .mapToObj(i -> IntStream.rangeClosed(0, p.last(i))
                        .mapToObj(h -> Long.toBinaryString(256 | table.applyAsLong(i, h))
                                .substring(1))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static int[] bucket(Buckets buckets, long block, int k) {
        int bucket = buckets.find(block, k);
        return IntStream.range(buckets.first(bucket), buckets.end(bucket))
                .map(buckets::position)
                .toArray();
    }

    @Test
    void figureOne() {
        assertThat(rows(p::patt))
                .containsExactly(
                        "11001011 00101100 10110000",
                        "01100101 10010110 01011000",
                        "00110010 11001011 00101100",
                        "00011001 01100101 10010110",
                        "00001100 10110010 11001011 00000000",
                        "00000110 01011001 01100101 10000000",
                        "00000011 00101100 10110010 11000000",
                        "00000001 10010110 01011001 01100000");
        assertThat(rows(p::mask))
                .containsExactly(
                        "11111111 11111111 11111000",
                        "01111111 11111111 11111100",
                        "00111111 11111111 11111110",
                        "00011111 11111111 11111111",
                        "00001111 11111111 11111111 10000000",
                        "00000111 11111111 11111111 11000000",
                        "00000011 11111111 11111111 11100000",
                        "00000001 11111111 11111111 11110000");
        assertThat(IntStream.range(0, 8).map(p::last)).containsExactly(2, 2, 2, 2, 3, 3, 3, 3);
    }

    @ParameterizedTest
    @CsvSource({"01100101, 2", "11001011, 1", "10010110, 0", "11111111, 19", "00000000, 21"})
    void hashShifts(String block, int hs) {
        assertThat(new BinaryHash(PATTERN, Blocks.of(8, false), 8).hs[Integer.parseInt(block, 2)])
                .isEqualTo(hs);
    }

    /** The print puts (4,2) under 10110010, and leaves out (0,1). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"11001011 | (2,1) (4,2)", "10110010 | (6,2)", "00101100 | (0,1)", "11111111 | ''"})
    void correctedSkipBuckets(String block, String entries) {
        Buckets buckets = BinarySkip.precomputeSkipTable(p, p.m - p.k, p.k + 1);
        List<String> found = new ArrayList<>();
        for (int position : bucket(buckets, Long.parseLong(block, 2), p.k)) {
            int row = Math.floorMod(-position, p.k);
            found.add(0, "(" + row + "," + (position + row) / p.k + ")");
        }
        assertThat(String.join(" ", found)).isEqualTo(entries);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void skipReadsOneBlockOfKBitsInEachStride(int k) {
        List<Integer> inspections = new ArrayList<>();
        new BinarySkip(Needle.of("0".repeat(4 * k)), Blocks.counting(k, inspections::add))
                .count(Texts.view("1".repeat(16 * k)), 0, 12L * k);
        assertThat(inspections).containsExactly(1, 1, 1, 1, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void aComparisonInspectsTheBlocksUpToTheFirstThatDiffers(int k) {
        int m = 300;
        int s = 5;
        int blocks = (s + m + k - 1) / k;
        Preprocess zeros = new Preprocess(Needle.of("0".repeat(m)), k, false);
        for (int wrong = 0; wrong <= m; wrong++) {
            Bits text = Texts.view("0".repeat(s + wrong) + "1" + "0".repeat(m - wrong));
            List<Integer> inspections = new ArrayList<>();
            Blocks t = Blocks.counting(k, inspections::add);
            boolean matches = wrong == m;
            assertThat(t.occursAt(new Rows(zeros, false), text, s)).isEqualTo(matches);
            assertThat(t.lastMismatch(new Rows(zeros, true), text, s)).isEqualTo(matches ? -1 : wrong);
            int block = (s + wrong) / k;
            assertThat(inspections).containsExactly(matches ? blocks : block + 1, matches ? blocks : blocks - block);
        }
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
        Buckets buckets = new Buckets(factors, 0, k);
        for (int u = 0; u < k; u++) {
            assertThat(bucket(buckets, factors[u], k)).containsExactly(u);
            assertThat(buckets.isSurelyEmpty(factors[u], k)).isFalse();
        }
        assertThat(bucket(buckets, 0, k)).isEmpty();
    }

    @Test
    void afterAMatchTheSearchGoesOnAPeriodLater() {
        Needle needle = Needle.of("0".repeat(31) + "1");
        Bits text = Texts.view("0".repeat(31) + "1" + "0".repeat(64));
        Blocks unread = Blocks.counting(8, inspections -> {
            throw new AssertionError("read " + inspections + " blocks");
        });
        assertThat(new BinaryBoyerMoore(needle, unread).seek(text, 1, 31, 0)).isEqualTo(Matcher.NONE);
        assertThat(new BinaryHash(needle, unread, 8).seek(text, 1, 31, 0)).isEqualTo(Matcher.NONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void equalFactorsShareABucketAndMostBlocksNeedNoLookup(int k) {
        Buckets buckets = new Buckets(new long[] {7, 200, 7, 31, 7, 200}, 0, k);
        assertThat(LongStream.of(7, 200, 31).map(block -> buckets.size(buckets.find(block, k))))
                .containsExactly(3L, 2L, 1L);
        assertThat(LongStream.range(0, 256).filter(block -> !buckets.isSurelyEmpty(block, k)))
                .containsExactly(7L, 31L, 200L);
    }

    @Test
    void inspectionsAreTheBlocksThatAStepReads() {
        List<Integer> inspections = new ArrayList<>();
        Blocks blocks = Blocks.counting(8, inspections::add);
        Needle needle = Needle.of("1".repeat(16));
        Bits text = Texts.view("0".repeat(8) + "1".repeat(16) + "0".repeat(72));
        new BinaryNaive(needle, blocks).count(text, 8, 8);
        blocks.bits(text, 4, 8, 2);
        assertThat(inspections).containsExactly(2, 2);
    }
}
