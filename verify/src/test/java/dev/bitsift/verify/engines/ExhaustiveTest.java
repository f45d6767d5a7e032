package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.verify.Oracle;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Difference;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@Tag("thorough")
class ExhaustiveTest {
    private static final int ORDER = 12;
    private static final int QUICK_PAPER_BITS = 8;
    private static final int TWO_VECTORS = 2 * 512;

    /** The prefer-one sequence: every string of {@link #ORDER} bits occurs in it once. */
    private static String deBruijn() {
        StringBuilder text = new StringBuilder("0".repeat(ORDER));
        Set<String> seen = new HashSet<>(Set.of(text.toString()));
        while (seen.size() < 1 << ORDER) {
            String tail = text.substring(text.length() - ORDER + 1);
            char next = seen.contains(tail + '1') ? '0' : '1';
            assertThat(seen.add(tail + next)).isTrue();
            text.append(next);
        }
        return text.toString();
    }

    @Test
    void everyPatternOfUpToTwelveBits() {
        everyPattern(1, ORDER, Variant.defaults());
        everyPattern(1, QUICK_PAPER_BITS, Variant.paper());
    }

    @Test
    void theLongerOfThemOnThePapersVariants() {
        everyPattern(QUICK_PAPER_BITS + 1, ORDER, Variant.paper());
    }

    private static void everyPattern(int shortest, int longest, List<Variant> variants) {
        String text = deBruijn();
        byte[] bytes = Storage.pack(text, BitOrder.MSB_FIRST);
        BitText view = Case.of("", text).view();
        for (int value = 1 << shortest; value < 2 << longest; value++) {
            String pattern = Integer.toBinaryString(value).substring(1);
            long[] expected = Oracle.find(pattern, bytes, text.length());
            assertThat(expected).isNotEmpty();
            for (Variant variant : variants) {
                LongStream.Builder found = LongStream.builder();
                variant.finder(List.of(pattern), Rules.DEFAULT).forEach(view, found);
                assertThat(Difference.between(
                                variant + ", " + pattern,
                                expected,
                                found.build().toArray()))
                        .isEmpty();
            }
        }
    }

    /** The memory matches at every start that the period allows, so a bit read outside the view shows. */
    @ParameterizedTest
    @ValueSource(ints = {1, 35, 131})
    void everyStartAndEndAcrossTwoVectors(int m) {
        String memory = "110".repeat(TWO_VECTORS);
        BitText whole = Case.of("", memory).view();
        String pattern = memory.substring(0, m);
        List<BitFinder> finders = everyFinder(pattern);
        for (int cut = 0; cut <= TWO_VECTORS + m; cut++) {
            for (int[] range : new int[][] {{cut, TWO_VECTORS + m}, {0, cut}, {cut, cut + m}}) {
                long[] expected =
                        Oracle.find(pattern, bit -> memory.charAt(range[0] + (int) bit) == '1', range[1] - range[0], 0);
                BitText view = whole.slice(range[0], range[1]);
                long first = expected.length == 0 ? -1 : expected[0];
                assertThat(finders)
                        .as("in [%d, %d)", range[0], range[1])
                        .allMatch(finder -> finder.count(view) == expected.length && finder.indexOf(view) == first);
            }
        }
    }

    private static List<BitFinder> everyFinder(String pattern) {
        return Variant.all().stream()
                .map(variant -> variant.finder(List.of(pattern), Rules.DEFAULT))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 32, 57, 131})
    void aLoneMatchAtEveryPosition(int m) {
        Random random = new Random(m);
        String pattern = new String(Texture.UNIFORM.generate(m, random));
        String noise = new String(Texture.UNIFORM.generate(TWO_VECTORS + 128, random));
        List<BitFinder> finders = everyFinder(pattern);
        for (int at = 0; at <= noise.length(); at++) {
            Case tried = Case.of(pattern, noise.substring(0, at) + pattern + noise.substring(at))
                    .withMemory(
                            at % 3 == 0 ? Storage.DIRECT_BUFFER : Storage.ARRAY,
                            List.of(BitOrder.values()).get(at / 16 % 2));
            long[] expected =
                    Match.expected(tried).stream().mapToLong(Match::offset).toArray();
            BitText view = tried.view();
            for (BitFinder finder : finders) {
                assertThat(finder.findAll(view).toArray())
                        .as("%s at %d", finder, at)
                        .isEqualTo(expected);
            }
        }
    }

    /** Every length to 130 bits; then both sides of each byte to 1100, past the last plan threshold, and of Skip's cap. */
    @Test
    void lengthsOnBothSidesOfEveryThreshold() {
        IntStream lengths = IntStream.concat(
                IntStream.rangeClosed(1, 1100).filter(m -> m <= 130 || m % 8 == 0 || m % 8 == 7 || m % 64 == 1),
                IntStream.of(8199, 8200, 8255, 8256, 8320));
        lengths.forEach(m -> {
            Texture texture =
                    m > 8000 ? Texture.UNIFORM : List.of(Texture.values()).get(m / 8 % 4);
            Case tried = new Shape(
                            texture,
                            2 * m + 1500,
                            m,
                            1,
                            false,
                            Rules.DEFAULT,
                            true,
                            Storage.ARRAY,
                            List.of(BitOrder.values()).get(m % 2))
                    .generate(m);
            Differential differential = new Differential(tried);
            for (Variant variant : Variant.all()) {
                assertThat(differential.disagreement(() -> variant.finder(tried.patterns(), tried.rules())))
                        .as("%s%n%s", variant, tried)
                        .isEmpty();
            }
        });
    }
}
