package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.code.Encoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Examples that are worked out by the definitions. The properties in {@code verify} cover the combinations. */
class CodedFinderTest {
    private static List<String> matches(BitFinder.Builder finder, String capture) {
        List<String> found = new ArrayList<>();
        MatchHandler.Oriented handler =
                (offset, pattern, orientation, errors) -> found.add(offset + " " + orientation + " " + errors);
        finder.build().scan(Texts.of(capture), handler);
        return found;
    }

    @Test
    void manchesterIsFoundAtEitherPhaseAndInEitherConvention() {
        BitFinder.Builder finder = Texts.builder("110").code(LineCode.MANCHESTER);
        assertThat(matches(finder, "101001" + "1" + "101001")).containsExactly("0 UPRIGHT 0", "7 UPRIGHT 0");
        assertThat(matches(finder.alsoInverted(true), "010110")).containsExactly("0 INVERTED 0");
    }

    @ParameterizedTest
    @CsvSource({"NRZI, 01110", "NRZI, 10001", "NRZM, 00100", "NRZM, 11011"})
    void nrzIsFoundInEitherPolarityAfterItsReferenceLevel(LineCode code, String capture) {
        assertThat(matches(Texts.builder("0110").code(code), capture)).containsExactly("1 UPRIGHT 0");
    }

    @Test
    void hdlcFlagsThatShareALevelDoNotOverlap() {
        BitFinder flags =
                Texts.builder("0x7E").code(LineCode.NRZI).overlapping(false).build();
        BitText capture = Texts.of("0" + "11111110".repeat(3));
        assertThat(flags.findAll(capture)).containsExactly(1L, 9L, 17L);
        assertThat(flags.indexOf(capture, 9, capture.length())).isEqualTo(9);
    }

    @Test
    void twoFormsThatBothMatchAreOneMatchWithTheFewerErrors() {
        BitFinder.Builder finder = Texts.builder("111?1").code(LineCode.NRZI).maxErrors(2);
        assertThat(matches(finder, "111100")).containsExactly("1 UPRIGHT 0");
        assertThat(matches(finder, "111101")).containsExactly("1 UPRIGHT 1");
        assertThat(matches(Texts.builder("??").code(LineCode.NRZM), "011")).containsExactly("1 UPRIGHT 0");
    }

    @ParameterizedTest
    @CsvSource({"00", "11"})
    void aPatternOfOnlyWildcardsHidesNoFormOfAnother(String capture) {
        BitFinder.Builder finder = BitFinder.builder(List.of(BitPattern.parse("1"), BitPattern.parse("?")));
        assertThat(matches(finder.code(LineCode.NRZI), capture)).containsExactly("1 UPRIGHT 0", "1 UPRIGHT 0");
    }

    @ParameterizedTest
    @CsvSource({
        "1110, UPRIGHT", "0001, INVERTED", "0111, ROTATED_90", "1000, ROTATED_270",
        "1101, MIRRORED", "0010, MIRRORED_180", "0100, MIRRORED_90", "1011, MIRRORED_270"
    })
    void qpskNamesWhatHappenedToTheSymbols(String capture, Orientation orientation) {
        BitFinder.Builder finder = Texts.builder("1110").qpsk(true);
        assertThat(matches(finder, capture)).containsExactly("0 " + orientation + " 0");
        List<Boolean> inverted = new ArrayList<>();
        finder.build().scan(Texts.of(capture), (offset, pattern, complement, errors) -> inverted.add(complement));
        assertThat(inverted).containsExactly(orientation == Orientation.INVERTED);
    }

    @Test
    void theEncodedPatternsCanBeSeen() {
        BitFinder finder = Texts.builder("1", "01?1").code(LineCode.NRZI).build();
        assertThat(finder.encodedPatterns(1, Orientation.UPRIGHT))
                .map(BitPattern::toString)
                .containsExactlyInAnyOrder("0b01100", "0b01111", "0b10000", "0b10011");
        assertThatIllegalArgumentException().isThrownBy(() -> finder.encodedPatterns(0, Orientation.INVERTED));
    }

    @Test
    void whatCannotBeEncodedIsRefusedWithTheCause() {
        refuses(Texts.builder("101").qpsk(true), "even number of bits, not 3");
        refuses(Texts.builder("10").qpsk(true).code(LineCode.NRZI), "does not go with a line code");
        refuses(Texts.builder("1,?{600000},1").code(LineCode.MANCHESTER), "has 1200004 in MANCHESTER");
        refuses(Texts.builder("1?".repeat(40)).code(LineCode.NRZI), "at most 2048 encoded patterns");
        refuses(
                BitFinder.builder(Collections.nCopies(257, BitPattern.parse("10")))
                        .qpsk(true),
                "makes 8 of each");
    }

    @Test
    void theLimitsOnEncodedPatternsAreExact() {
        Encoding nrzi = new Encoding(LineCode.NRZI, false, false);
        assertThatNoException().isThrownBy(() -> nrzi.check(List.of(Needle.of("1".repeat(Needle.MAX_LENGTH - 1)))));
        refuses(Texts.builder("1".repeat(Needle.MAX_LENGTH)).code(LineCode.NRZI), "and the most is");
        assertThatNoException().isThrownBy(() -> nrzi.check(List.of(Needle.of("1?".repeat(11)))));
        // With 31 runs or more, the number of forms is beyond an int.
        for (int runs : new int[] {12, 30, 31, 32}) {
            refuses(Texts.builder("1?".repeat(runs)).code(LineCode.NRZI), "at most 2048 encoded patterns");
        }
    }

    private static void refuses(BitFinder.Builder finder, String cause) {
        assertThatIllegalArgumentException().isThrownBy(finder::build).withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"NONE, 01101, 4, D0", "MANCHESTER, 01001101, 3, A0", "NRZI, 01101, 4, 40", "NRZM, 01101, 4, B0"})
    void decodingEndsWithTheCapture(LineCode code, String capture, int count, String hex) {
        byte[] data = {-1, -1};
        assertThat(code.decode(Texts.of(capture), 1, 16, data)).isEqualTo(count);
        assertThat(data).isEqualTo(HexFormat.of().parseHex(hex + "FF"));
    }

    @Test
    void decodingNeedsAReferenceLevelAndRoom() {
        BitText capture = Texts.of("0110100110");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> LineCode.NRZI.decode(capture, 0, 1, new byte[1]));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> LineCode.NONE.decode(capture, 0, 9, new byte[1]));
    }
}
