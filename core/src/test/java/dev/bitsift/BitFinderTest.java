package dev.bitsift;

import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.PrimitiveIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitFinderTest {
    private final BitText text = BitText.wrap(HexFormat.of().parseHex("AB7BF0EA042EF3A9"));
    private final BitFinder finder = BitFinder.of(BitPattern.parse("1010"));

    @Test
    void everySearchTakesAWholeText() {
        List<Long> seen = new ArrayList<>();
        finder.forEach(text, seen::add);
        assertThat(seen).containsExactly(0L, 2L, 26L, 28L, 56L, 58L);
        assertThat(finder.findAll(text)).isEqualTo(seen);
        assertThat(List.of(finder.indexOf(text), finder.lastIndexOf(text), finder.count(text)))
                .containsExactly(0L, 58L, 6L);
        assertThat(finder.indexOf(text.slice(1, 64))).isEqualTo(1);
        assertThat(finder.scan(text, MatchHandler.IGNORE)).isEqualTo(6);
        long[] offsets = new long[3];
        assertThat(finder.findInto(text, offsets)).isEqualTo(3);
        assertThat(offsets).containsExactly(0, 2, 26);
    }

    @Test
    void aRangeHoldsWholeMatchesAndKeepsTheirOffsets() {
        assertThat(finder.findAll(text, 1, 31)).containsExactly(2L, 26L);
        assertThat(finder.indexOf(text, 3, 29)).isEqualTo(-1);
        assertThat(finder.lastIndexOf(text, 64, 64)).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"-1, 8", "9, 8", "0, 65"})
    void everySearchRefusesABadRange(long from, long to) {
        List<Runnable> searches = List.of(
                () -> finder.indexOf(text, from, to),
                () -> finder.lastIndexOf(text, from, to),
                () -> finder.count(text, from, to),
                () -> finder.forEach(text, from, to, offset -> {}),
                () -> assertThat(finder.findAll(text, from, to)).isNull(),
                () -> finder.findInto(text, from, to, new long[0]),
                () -> finder.scan(text, from, to, MatchHandler.IGNORE),
                () -> finder.newStream(MatchHandler.IGNORE).feed(text, from, to));
        assertThat(searches)
                .allSatisfy(search -> assertThatThrownBy(search::run).isInstanceOf(IndexOutOfBoundsException.class));
    }

    @Test
    void alignmentAppliesBeforeOverlap() {
        BitText ones = Texts.of("0111111111");
        assertThat(Texts.builder("111").overlapping(false).build().findAll(ones))
                .containsExactly(1L, 4L, 7L);
        assertThat(Texts.builder("111").overlapping(false).alignment(2).build().findAll(ones))
                .containsExactly(2L, 6L);
    }

    @Test
    void aHandlerLearnsThePatternPolarityAndErrors() {
        List<String> seen = new ArrayList<>();
        BitFinder several =
                Texts.builder("11110", "0000?").alsoInverted(true).maxErrors(1).build();
        several.scan(
                Texts.of("111100"),
                (offset, pattern, inverted, errors) ->
                        seen.add(offset + " " + several.patterns().get(pattern) + " " + inverted + " " + errors));
        assertThat(seen)
                .containsExactly("0 0b11110 false 0", "0 0b0000? true 0", "1 0b11110 false 1", "1 0b0000? true 1");
    }

    @Test
    void aHandlerCanStopTheSearch() {
        assertThat(finder.scan(text, (offset, pattern, inverted, errors) -> offset < 26))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1 11"})
    void findAllReadsTheTextAsItIsConsumed(String patterns) {
        byte[] bytes = {-128, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
        PrimitiveIterator.OfLong offsets =
                finder(patterns.split(" ", -1)).findAll(BitText.wrap(bytes)).iterator();
        assertThat(offsets.nextLong()).isZero();
        bytes[12] = 2;
        assertThat(offsets.nextLong()).isEqualTo(102);
    }

    @Test
    void findsTheLongestPattern() {
        BitText large = BitText.wrap(Texts.randomBytes(300_000, 1));
        BitFinder longest = BitFinder.of(BitPattern.of(large.slice(12_345, 12_345 + BitPattern.MAX_LENGTH)));
        assertThat(longest.findAll(large)).containsExactly(12_345L);
        assertThat(longest.lastIndexOf(large)).isEqualTo(12_345);
    }

    @Test
    void aRangeIsCheckedAgainstTheSliceAndNotItsStorage() {
        BitText slice = Texts.of("1".repeat(40)).slice(10, 20);
        BitFinder finder = Texts.finder("1");
        assertThatThrownBy(() -> finder.count(slice, 0, 11)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> finder.findAll(slice, 0, 11)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void lastIndexOfFindsAMatchAtTheOnlyStart() {
        assertThat(Texts.finder("101").lastIndexOf(Texts.of("101"))).isZero();
    }

    @Test
    void lastIndexOfWithoutOverlapFollowsALongChainFromItsStart() {
        BitFinder finder = Texts.builder("111").overlapping(false).build();
        for (int ones = 3000; ones < 3003; ones++) {
            assertThat(finder.lastIndexOf(Texts.of("00" + "1".repeat(ones)))).isEqualTo(2 + 2997);
        }
    }

    @Test
    void lastIndexOfWithoutOverlapSeesASetsMatchOneBitEarlier() {
        BitFinder finder = Texts.builder("11", "000").overlapping(false).build();
        assertThat(finder.lastIndexOf(Texts.of("01110"))).isEqualTo(1);
    }
}
