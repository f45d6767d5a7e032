package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.cli.input.Format;
import dev.bitsift.verify.cases.Texture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Input that could be misread gets the right answer, or a message with its cause and a fix. */
class MisreadsTest {
    private static final String BITS = new String(Texture.UNIFORM.generate(1024, new Random(1)));
    private static final String AT_100 = BITS.substring(100, 140);

    @ParameterizedTest
    @CsvSource({"FLOAT32, <f4", "INT8, |i1", "UNPACKED, |b1", "DIBITS, |u1", "PACKED, |u1", "SWAP16, <u2"})
    void aNumPyHeaderThatSuitsIsSkipped(Format format, String type, @TempDir Path folder) throws IOException {
        String options = "--format " + format + " " + AT_100;
        for (int version : new int[] {1, 2}) {
            byte[] file = Captures.numPy(version, type, false, Captures.encode(format, BITS));
            assertThat(find(Run.trickle(file, 1), options).lines()).containsExactly("100");
            assertThat(find(options, Files.write(folder.resolve("in"), file)).lines())
                    .containsExactly("100");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            float32; <f8; false; float64 (<f8), which --format float32 does not read: convert it with python3
            float32; >f4; false; big-endian float32
            int8;    <f4; false; use --format float32
            dibits;  <i8; false; astype('u1')
            hex;     |b1; false; use --format unpacked
            float32; <f4; true;  in Fortran order
            """)
    void anyOtherIsRefusedByItsType(String format, String type, boolean fortran, String cause) {
        find(Captures.numPy(1, type, fortran, new byte[48]), "0 --format " + format)
                .assertRefused(cause);
    }

    @Test
    void aNumPyFileCanStillBeSearchedAsTheBytesItIs() {
        for (String options : List.of("0x934E", "--format packed 0x934E")) {
            Run run = find(Captures.numPy(1, "<f4", false, new byte[24]), options);
            assertThat(run.out()).isEqualTo("0\n");
            assertThat(run.err())
                    .contains("header and all: use --format float32")
                    .hasLineCount(1);
        }
        assertThat(find(Run.trickle(new byte[] {(byte) 0x93, 'N', 'O'}, 1), "--format lsb lsb:0x93")
                        .lines())
                .containsExactly("0");
    }

    static Stream<Arguments> wideNumbers() {
        Random random = new Random(2);
        return Stream.of(
                wide("<f8", 8, (out, bit) -> out.putDouble(2 * bit - 1)),
                wide("<f8", 8, (out, bit) -> out.putDouble(2 * bit - 1 + 0.3 * random.nextGaussian())),
                wide("<f8", 8, (out, bit) -> out.putDouble(bit)),
                wide("<f4", 4, (out, bit) -> out.putFloat(bit)),
                wide("<c8", 8, (out, bit) -> out.putFloat(2 * bit - 1).putFloat(0)),
                wide("<c8", 8, (out, bit) -> out.putFloat(2 * bit - 1).putFloat(random.nextFloat() - 0.5f)),
                wide("<c16", 16, (out, bit) -> out.putDouble(2 * bit - 1).putDouble(0)),
                wide("<i8", 8, ByteBuffer::putLong),
                wide("<i4", 4, (out, bit) -> out.putInt(2 * bit - 1)),
                wide("<i2", 2, (out, bit) -> out.putShort((short) bit)));
    }

    private static Arguments wide(String type, int bytes, ObjIntConsumer<ByteBuffer> writer) {
        return Arguments.of(type, Captures.words(BITS, 1, bytes, writer));
    }

    @ParameterizedTest
    @MethodSource("wideNumbers")
    void numbersThatNoFormatReadsAreNamedWithTheirConversion(String type, byte[] input) {
        for (String format : List.of("", "--format float32", "--format unpacked", "--format int8")) {
            assertThat(find(input, AT_100 + " " + format).err())
                    .contains("which no format reads", "n.fromfile('IN', '" + type + "')")
                    .hasLineCount(1);
        }
    }

    @Test
    void softDecisionsThatOnlyResembleSuchNumbersGetNoWarning() {
        byte[] spiked = Captures.encode(Format.FLOAT32, BITS);
        ByteBuffer.wrap(spiked).order(ByteOrder.LITTLE_ENDIAN).putFloat(0, 5000);
        assertThat(find(spiked, "--format float32 " + AT_100).lines()).containsExactly("100");
        byte[] bytes = Captures.words(BITS, 1, 1, (out, bit) -> out.put((byte) (128 * bit - 64)));
        assertThat(find(bytes, "--format int8 " + AT_100).lines()).containsExactly("100");
        assertThat(find(bytes, AT_100).err()).isEmpty();
    }

    @Test
    void softDecisionsThatAreNeverNegativeGetAWarning() {
        assertThat(find(new byte[] {0, 1, 1, 0}, "--format int8 0110").err()).contains("use --format unpacked");
        byte[] floats = Captures.words(BITS, 1, 4, (out, bit) -> out.putFloat(bit));
        assertThat(find(Captures.numPy(1, "<f4", false, floats), "--format float32 0")
                        .err())
                .contains("only 0.0 and 1.0", "n.load('IN')");
        byte[] offset = Captures.words(BITS, 1, 4, (out, bit) -> out.putFloat(0.1f + 0.8f * bit));
        assertThat(find(offset, "--format float32 0").err()).contains("none of its values is negative");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12:30:45 aaaa2dd4               | 12:30:45 looks like a time, but is read as data: remove it with cut -c 10-
            1700000000,aaaa2dd4             | cut -c 12-
            1700000000123 aaaa2dd4          | 1700000000123 looks like a time
            2024-01-01 10:00:00.5 aaaa2dd4  | cut -c 23-
            2dd4/2000                       | /2000 is skipped as URH's pause. If it is another row
            2dd4/20ff                       | give each a line with tr / '\\n'
            [0x2d, 0xd4]                    | has digits only in [...]
            *8D2DD4;                        | ADS-B message: remove them with tr -d '*;'
            codes : {16}2dd4                | use --format rtl433
            """)
    void linesWithMoreThanData(String line, String message) {
        assertThat(find(("# log\n" + line + "\n").getBytes(UTF_8), "--format hex --lines 0x2DD4")
                        .err())
                .contains(message);
    }

    @Test
    void dataThatResemblesATimeIsRead() {
        for (String line : List.of("12:30:45:2d:d4", "12:30:75 2dd4", "1010101010 2dd4", "[12:30:45] 2dd4")) {
            assertThat(find(line.getBytes(UTF_8), "--format hex --lines 0x2DD4").lines())
                    .hasSize(1);
        }
    }
}
