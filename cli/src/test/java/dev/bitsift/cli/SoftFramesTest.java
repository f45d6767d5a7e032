package dev.bitsift.cli;

import static dev.bitsift.cli.Run.frames;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.cli.input.Format;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Frames of soft values, from each kind of input that holds them. */
class SoftFramesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --length 4 1101                        | -9 1 2 -3 4 -9               | 1 2 -3 4
            --length 5 --inverted 1101             | -1 -2 3 -4 9                 | 1 2 -3 4 -9
            --length 3 --code manchester 110       | 9 8 -2 4 -2 -6 2             | 5 3 -4
            --length 3 --code nrzi 100             | 9 5 -7 2                     | 5 -5 -2
            --length 3 --code nrzm 011             | 9 5 -7 2                     | -5 5 2
            --length 6 --qpsk 1110                 | -2 1 4 3 -6 5                | 1 2 3 -4 5 6
            --length-field 0:2 --length-unit 1 110 | 1 2 -3 -4 5 -6 -7 -8         | 1 2 -3 -4 5 -6
            """)
    void theValuesAreDecodedAndUpright(String options, String capture, String expected) {
        for (Format format : new Format[] {Format.INT8, Format.FLOAT32}) {
            String lock = options.contains("field") ? "" : " --confirm 1";
            Run run = frames(Run.trickle(values(format, capture), 3), options + lock + " --soft --format " + format);
            assertThat(run.bytes()).isEqualTo(values(format, expected));
        }
    }

    /** The capture is longer than any buffer, and the pipe's reads end within floats. */
    @ParameterizedTest
    @EnumSource(names = {"INT8", "FLOAT32"})
    void filesPipesAndNumPyGiveTheSameValues(Format format) throws IOException {
        Random random = new Random(1);
        String sync = Captures.bits("1ACFFC1D");
        int[] sent = IntStream.range(0, 200_000)
                .map(i -> {
                    boolean one = i % 1000 < sync.length() ? sync.charAt(i % 1000) == '1' : random.nextBoolean();
                    return (one ? 1 : -1) * (1 + random.nextInt(127));
                })
                .toArray();
        byte[] expected = values(format, sent);
        byte[] capture = values(
                format,
                IntStream.concat(IntStream.of(5, -5, 5), IntStream.of(sent).map(value -> -value))
                        .toArray());
        byte[] numPy = Captures.numPy(1, format == Format.INT8 ? "|i1" : "<f4", false, capture);
        String options = "--length 1000 --inverted --soft --format " + format + " 0x1ACFFC1D";
        for (byte[] input : new byte[][] {capture, numPy}) {
            Path file = Files.write(folder.resolve("capture"), input);
            assertThat(frames(options, file).bytes()).isEqualTo(expected);
            assertThat(frames(Run.trickle(input, 997), options, "--binary").bytes())
                    .isEqualTo(expected);
        }
        assertThat(frames(Run.trickle(capture, 997), options, "-m", 2).bytes())
                .isEqualTo(Arrays.copyOf(expected, 2000 * format.softBytes()));
    }

    @Test
    void aFloatThatIsCutShortIsAnErrorAfterTheFrames() {
        byte[] capture = Arrays.copyOf(values(Format.FLOAT32, "1 -2 3 -4 5"), 19);
        String options = "--length 2 --format float32 10";
        Run run = frames(Run.trickle(capture, 99), options, "--soft");
        run.assertRefused("the last float is cut short");
        assertThat(run.err())
                .isEqualTo(frames(Run.trickle(capture, 99), options).err());
        assertThat(run.out().getBytes(ISO_8859_1)).isEqualTo(Arrays.copyOf(capture, 16));
    }

    @Test
    void wrongInputGetsTheSameMessageAsForHardFrames() {
        String bits = "0110".repeat(100);
        byte[] unpacked = Captures.encode(Format.UNPACKED, bits);
        assertSameMessage(unpacked, "int8", "use --format unpacked");
        assertSameMessage(values(Format.FLOAT32, "3 9 ".repeat(200)), "float32", "none of its values is negative");
        assertSameMessage(Captures.words(bits, 1, 8, (out, bit) -> out.putDouble(bit - 0.3)), "float32", "float64");
        assertSameMessage(Captures.numPy(1, "<f8", false, unpacked), "float32", "does not read");
    }

    private static void assertSameMessage(byte[] input, String format, String message) {
        String options = "--length 64 0x1ACFFC1D --format " + format;
        assertThat(frames(Run.trickle(input, 4095), options, "--soft").err())
                .contains(message)
                .isEqualTo(frames(Run.trickle(input, 4095), options).err());
    }

    private static byte[] values(Format format, String numbers) {
        return values(
                format,
                Stream.of(numbers.split(" ")).mapToInt(Integer::parseInt).toArray());
    }

    private static byte[] values(Format format, int[] numbers) {
        ByteBuffer out =
                ByteBuffer.allocate(numbers.length * format.softBytes()).order(ByteOrder.LITTLE_ENDIAN);
        for (int number : numbers) {
            if (format == Format.INT8) {
                out.put((byte) number);
            } else {
                out.putFloat((float) number);
            }
        }
        return out.array();
    }
}
