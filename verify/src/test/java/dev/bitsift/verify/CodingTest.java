package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitOrder;
import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Coding;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the oracle's codes and rotations to their definitions, and the library's two enums to the oracle. */
class CodingTest {
    @ParameterizedTest
    @CsvSource({
        "MANCHESTER, UPRIGHT, 01011010",
        "MANCHESTER, INVERTED, 10100101",
        "NRZI, UPRIGHT, 1000",
        "NRZI, INVERTED, 0010",
        "NRZM, UPRIGHT, 0010",
        "NONE, INVERTED, 1100",
        "NONE, ROTATED_90, 1001"
    })
    void encodesAndDecodesAKnownWord(LineCode code, Orientation orientation, String capture) {
        Coding coding = new Coding(code, orientation);
        assertThat(coding.encode("0011", '0')).isEqualTo(capture);
        assertThat(coding.decode("0" + capture, 1, 4)).isEqualTo("0011");
    }

    @ParameterizedTest
    @EnumSource
    void anOrientationIsASwapAndThenQuarterTurns(Orientation orientation) {
        int[] sent = {1, 2};
        int[] symbol = orientation.isMirrored() ? new int[] {sent[1], sent[0]} : sent;
        for (int degrees = 0; degrees < orientation.rotation(); degrees += 90) {
            symbol = new int[] {-symbol[1], symbol[0]};
        }
        Coding coding = new Coding(LineCode.NONE, orientation);
        for (int i = 0; i < sent.length; i++) {
            assertThat(symbol[coding.place(i)]).isEqualTo(coding.negates(i) ? -sent[i] : sent[i]);
        }
    }

    @ParameterizedTest
    @CsvSource({"NRZI, 0110", "NRZI, 0?10", "NRZM, ?1?0", "NRZM, 1??1"})
    void nrzErrorsAreTheDistanceToTheNearestLevelsThatDecodeToThePattern(LineCode code, String pattern) {
        Coding coding = Coding.upright(code);
        int[] matching = IntStream.range(0, 32)
                .filter(levels -> coding.decode(fiveBits(levels), 1, 4).matches(pattern.replace('?', '.')))
                .toArray();
        IntStream.range(0, 32)
                .forEach(levels -> assertThat(coding.errors(pattern, fiveBits(levels), 1, 5))
                        .isEqualTo(Arrays.stream(matching)
                                .map(other -> Integer.bitCount(levels ^ other))
                                .min()
                                .orElseThrow()));
    }

    private static String fiveBits(int bits) {
        return Integer.toBinaryString(32 | bits).substring(1);
    }

    @ParameterizedTest
    @EnumSource
    void aLineCodeDecodesAsTheOracleDoes(LineCode code) {
        Coding coding = Coding.upright(code);
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            String text = new String(Texture.UNIFORM.generate(1 + random.nextInt(500), random));
            Case capture = Case.of("", text)
                    .withSurroundings("1".repeat(random.nextInt(9)), "1".repeat(70))
                    .withMemory(Shape.pick(random, Storage.values()), Shape.pick(random, BitOrder.values()));
            int offset = random.nextInt(coding.referenceBits(), text.length() + 1);
            int wanted = random.nextInt(300);
            int held = Math.min(wanted, (text.length() - offset) / coding.captureBits(1));
            byte[] data = new byte[(wanted + 7) / 8];
            Arrays.fill(data, (byte) -1);

            assertThat(code.decode(capture.view(), offset, wanted, data)).isEqualTo(held);
            assertThat(Arrays.copyOf(data, (held + 7) / 8))
                    .isEqualTo(Storage.pack(coding.decode(text, offset, held), BitOrder.MSB_FIRST));
        }
    }
}
