package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.cli.input.Format;
import dev.bitsift.verify.cases.Texture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that could be misread gets the right answer, or a message with its cause and a fix. */
class MisreadsTest {
    private static final String BITS = new String(Texture.UNIFORM.generate(1024, new Random(1)));
    private static final String AT_100 = BITS.substring(100, 140);

    @ParameterizedTest
    @CsvSource({
        "FLOAT32, <f4",
        "INT8, |i1",
        "UNPACKED, |b1",
        "DIBITS, |u1",
        "PACKED, |u1",
        "SWAP16, <u2",
        "SWAP32, <i4",
        "PACKED, >u2",
        "PACKED, >i8",
        "UNPACKED, <u1",
        "INT8, <i1"
    })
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
            int8;    <u2; false; if each number is a word of bits, use --format swap16
            int8;    <i4; false; if each number is a word of bits, use --format swap32
            swap16;  >u2; false; if each number is a word of bits, use --format packed
            swap32;  <u8; false; astype('>u8').tofile('OUT')", and search OUT with --format packed
            int8;    <i2; false; if each is a bit or a soft decision, convert it with
            float32; <c8; false; astype('<c8').tofile('OUT')", and search OUT with --format float32
            """)
    void anyOtherIsRefusedByItsType(String format, String type, boolean fortran, String cause) {
        find(Captures.numPy(1, type, fortran, new byte[48]), "0 --format " + format)
                .assertRefused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--format packed"})
    void wordsOfBitsAreNotToldToLoseThem(String format) {
        assertThat(find(Captures.numPy(1, "<u2", false, new byte[48]), "0 " + format)
                        .err())
                .contains("if each number is a word of bits, use --format swap16")
                .doesNotContain("astype('u1')");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(96,) ", "(1,96)"})
    void fortranOrderIsNoMatterForOneRow(String shape) {
        String file = new String(Captures.numPy(1, "|b1", true, new byte[] {0, 0, 1}), ISO_8859_1);
        assertThat(find(file.replace("(2, 3)", shape).getBytes(ISO_8859_1), "--format unpacked 1")
                        .lines())
                .containsExactly("2");
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 9, 60, 127})
    void aNumPyHeaderThatIsCutShortIsNamed(int length, @TempDir Path folder) throws IOException {
        byte[] cut = Arrays.copyOf(Captures.numPy(1, "<f4", false, new byte[0]), length);
        find(Run.trickle(cut, 1), "--format float32 1").assertRefused("NumPy file whose header is cut short");
        for (Run run : List.of(
                find(cut, "1"),
                find("--format lsb 1", Files.write(folder.resolve("in"), cut)),
                Run.of(Run.trickle(cut, 1), "guess", "0x1ACFFC1D"))) {
            assertThat(run.err()).containsOnlyOnce("header is cut short");
        }
    }

    private static byte[] zip(String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(Captures.numPy(1, "<f4", false, Captures.encode(Format.FLOAT32, BITS)));
        }
        return bytes.toByteArray();
    }

    @Test
    void anArchiveOfNumPyFilesIsNamed() throws IOException {
        byte[] archive = zip("arr_0.npy");
        for (int size : new int[] {1, 10_000}) {
            Run run = find(Run.trickle(archive, size), "--format float32 1");
            run.assertRefused("NumPy .npz archive, which --format float32 does not read: unzip it");
            assertThat(run.out()).isEmpty();
        }
        assertThat(find(archive, "0x504B0304").out()).isEqualTo("0\n");
        assertThat(find(archive, "0x504B0304").err()).contains("warning", "unzip it");
        assertThat(Run.of(Run.trickle(archive, 99), "guess", AT_100).err()).contains("unzip it");
        assertThat(find(zip("notes.txt"), "0x504B0304").lines()).containsExactly("0");
    }

    @ParameterizedTest
    @CsvSource({
        "504B0304, a zip archive",
        "1F8B08, a gzip file",
        "425A6839314159, a bzip2 file",
        "FD377A585A00, an xz file",
        "28B52FFD, a Zstandard file",
        "52494646FF00000057415645, a WAV file"
    })
    void aContainerThatIsReadAsACaptureGetsAWarning(String signature, String name) {
        byte[] file = Arrays.copyOf(HexFormat.of().parseHex(signature), 64);
        assertThat(find(file, "--format int8 1").err()).contains("warning: this looks like " + name);
        assertThat(find(file, "-c 1").lines()).hasSize(1);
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1,,1,0      | line 1, column 5: an empty cell
            ,1,1,0        | line 1, column 1: an empty cell
            0,1,#N/A,1,0  | line 1, column 5: #N/A begins a comment
            1,#DIV/0!,1   | line 1, column 3: #DIV/0! begins a comment
            """)
    void aCellThatASpreadsheetLostGetsAWarning(String line, String message) {
        for (String options : List.of("--format text 1", "--format text --lines 1")) {
            assertThat(find(line.getBytes(UTF_8), options).err()).contains("warning: " + message);
        }
    }

    @Test
    void paddedRowsAndCommentsAfterACommaGetNoWarning() {
        byte[] text = "0,1,,,\n,,,,\n1,0,#No more\n".getBytes(UTF_8);
        assertThat(find(text, "--format text 0110").lines()).containsExactly("0");
    }

    @Test
    void dataThatResemblesATimeIsRead() {
        for (String line : List.of("12:30:45:2d:d4", "12:30:75 2dd4", "1010101010 2dd4", "[12:30:45] 2dd4")) {
            assertThat(find(line.getBytes(UTF_8), "--format hex --lines 0x2DD4").lines())
                    .hasSize(1);
        }
    }
}
