package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    /** Printing all that follows a first wildcard bit shows every bit that was read. */
    private static final String DUMP = "-m 1 --extract 1000 ???? --format ";

    private static void assertReads(String format, byte[] input, String hex) {
        for (int size : new int[] {1, 3, 10_000}) {
            assertThat(find(Run.trickle(input, size), DUMP + format).lines())
                    .as("%d bytes a read", size)
                    .containsExactly("0\t" + hex.substring(1));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0acf0c1d",
                "0A CF 0C 1D\n",
                "0ACF\r\n0C1D\r\n",
                "0a\rcf\r0c\t1d",
                "0x0A, 0xCF, 0X0C, 0x1D,",
                "0a:cf:0c:1d",
                "0acf:0c1d\n",
                "0x0ACF0C1D",
                "# captured: today\n\n0acf # sync\n0c1d",
                "\uFEFF0a\u00A0cf 0c1d",
                "0 a c f 0 c 1 d",
                "0a: cf: 0c: 1d"
            })
    void hexAsPeopleSaveIt(String text) {
        assertReads("hex", text.getBytes(UTF_8), "0ACF0C1D");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "000010101100",
                "0000 1010\r\n1100\n",
                "0,0,0,0,1,0,1,0,1,1,0,0",
                "0b0000 0B1010,0b1100",
                "0y000 0Y01010,0y1100",
                "# bits\n00001010:1100"
            })
    void bitsAsPeopleSaveThem(String text) {
        assertReads("text", text.getBytes(UTF_8), "0AC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyUnicodeEncodingWithOrWithoutAMark(String charset) {
        assertReads("hex", "\uFEFF1a cf\r\n".getBytes(Charset.forName(charset)), "1ACF");
        assertReads("hex", "1a cf\r\n".getBytes(Charset.forName(charset)), "1ACF");
    }

    static Stream<Arguments> errors() {
        return Stream.of(
                Arguments.of("hex", "1a cf\r\n\r\n1g", "line 3, column 2: 'g' is not a hex digit"),
                Arguments.of("hex", "1a 0x 2b", "line 1, column 6: expected digits after 0x"),
                Arguments.of("hex", "1a cf\n*\n", "line 2, column 1: '*' stands for repeated lines"),
                Arguments.of(
                        "hex",
                        "ff\n{25}aaaa2d8",
                        "line 2, column 1: '{' is not a hex digit: for rows that begin with {N}, use find --lines"),
                Arguments.of(
                        "text",
                        "0101/10ms",
                        "line 1, column 5: '/' is not 0 or 1: for lines that end in a pause such as /10ms, use find --lines"),
                Arguments.of("hex", "1a 0y01", "line 1, column 5: 'y' is not a hex digit: 0y begins binary"),
                Arguments.of("text", "\uFEFF0102", "line 1, column 4: '2' is not 0 or 1"),
                Arguments.of("text", "01\n1\u00e9", "line 2, column 2: U+00E9"));
    }

    @ParameterizedTest
    @MethodSource("errors")
    void anyOtherCharacterIsNamedWithItsPlace(String format, String text, String cause) {
        Run run = find(text.getBytes(UTF_8), "1 --format " + format);
        run.assertRefused("standard input: " + cause);
        assertThat(run.out()).as("the matches before it").isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00000000: 1acf fc1d                                ....\n",
                "00000100: 6162 6364  abcd\n",
                "00000000  1a cf fc 1d                                       |....|\n00000004\n",
                "0000000 cf1a 1dfc\n0000004\n",
                "0000000 1a cf fc 1d 1a cf fc 1d 1a cf fc 1d 1a cf fc 1d\n0000020 1a\n0000021\n",
                "000100 1a cf fc 1d\n000104\n",
                "0000   1a cf fc 1d\n",
                "\t0x0000:  1acf fc1d\n",
                "# a note\n0010  1a cf fc 1d 1a cf fc 1d 1a cf fc 1d 1a cf fc 1d\n0020  1a cf\n",
                "00000000 1dfccf1a 1dfccf1a\n00000008 1dfccf1a\n",
                "00: 1a cf fc 1d\n",
                "00000100  1a cf fc 1d\n",
                "000000 1dfccf1a\n*\n",
                "1000 1a cf\n*\n",
                "00 1a cf fc 1d 1a cf fc 1d\n08 1a cf\n"
            })
    void aDumpWithAddressesIsRefusedByName(String dump) {
        Run run = find(dump.getBytes(UTF_8), "--format hex 0x1A");
        run.assertRefused("hex dump with an address column");
        assertThat(run.out()).isEmpty();
        find(Run.trickle(dump.getBytes(UTF_8), 1), "--format hex 0x1A")
                .assertRefused("hex dump with an address column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hex  | 0x1a, 0x5, 0x2b     | column 9: one digit
            hex  | 1a 5 cf             | column 4: one digit
            hex  | 5 1a cf             | column 3: one digit
            hex  | :040000001ACFFC1DFA | Intel HEX
            text | 0b11010 0b11001111  | uneven length
            """)
    void whatHasTwoReadingsIsRefused(String format, String text, String cause) {
        Run run = find((text + "\n").getBytes(UTF_8), "1 --format " + format);
        run.assertRefused(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void dataThatResemblesAddressesIsRead() {
        for (String second : List.of("0f", "15", "17")) {
            assertReads(
                    "hex",
                    (" 00" + " 07".repeat(15) + "\n " + second).getBytes(UTF_8),
                    ("00" + "07".repeat(15) + second).toUpperCase(Locale.ROOT));
        }
        assertReads("hex", "000000, 01 b3".getBytes(UTF_8), "00000001B3");
    }

    @Test
    void aDumpSearchedAsPackedGetsAWarning() {
        assertThat(find("00000000: 1acf fc1d    ....\n".getBytes(UTF_8), "0x1ACFFC1D")
                        .err())
                .contains("warning: this looks like a hex dump");
    }

    @Test
    void unpackedReadsLowBitsAndWarnsOfOthers() {
        assertReads("unpacked", new byte[] {0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0}, "0AC");
        Run run = find(new byte[] {0, 3, 1, 2}, "--format unpacked 0110");
        assertThat(run.out()).isEqualTo("0\n");
        assertThat(run.err()).contains("warning: byte 1 is 0x03").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "0101 1100 1010, text",
        "1a cf fc 1d 00, hex",
        "'\1\1\0\1\0\0\1\1\0\1', unpacked",
        "'\1\3\0\2\3\3\1\2\0\1\2\3\3\0\2\1', dibits",
        "'{25}aaaa2d8\n{8}1f\n', hex --lines",
        "'[2024-01-01 10:00:00.123456] 10100101\n', text --lines",
        "'[00] { 7} aa\n', hex --lines",
        "'time : 10:00\ncodes : {8}1f\n', rtl433",
        "'{\"num_rows\" : 1, \"len\" : 8, \"data\" : \"1f\"}', rtl433",
        "0y01011100, text",
        "'01011100/10ms\n1010/1s\n', text --lines"
    })
    void inputThatLooksLikeAnotherFormatIsSearchedAsPackedWithAWarning(String text, String format, @TempDir Path folder)
            throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        String asPacked = find(bytes, "-c --format packed 01").lines().get(0) + "\n";
        for (Run run : List.of(find(bytes, "-c 01"), find("-c 01", Files.write(folder.resolve("in"), bytes)))) {
            assertThat(run.out()).isEqualTo(asPacked);
            assertThat(run.err()).contains("warning", "--format " + format).hasLineCount(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "int8, 007F80FF01FFFFFF, C8",
        "float32, 00000000 00000080 0000C07F 000080BF 0000803F 0000807F 000080FF 01000080, CC",
        "dibits, 00010203, 1B",
        "negated-dibits, 00010203, B1",
        "swap16, CF1A1DFC, 1ACFFC1D",
        "swap32, 1DFCCF1A, 1ACFFC1D"
    })
    void capturesArePacked(String format, String bytes, String hex) {
        assertReads(format, HexFormat.of().parseHex(bytes.replace(" ", "")), hex);
    }

    @ParameterizedTest
    @CsvSource({"float32, float is cut short: it has 1 of its 4", "swap16, word is cut", "swap32, word is cut"})
    void aLastWordThatIsCutShortIsAnErrorAfterTheMatches(String format, String cause) {
        Run run = find(new byte[] {0, 0, 0, 1, 0}, "1 --format " + format);
        run.assertRefused("standard input: the last " + cause);
        assertThat(run.out()).hasLineCount(1);
    }

    @Test
    void dibitsWarnOfHigherBits() {
        assertThat(find(new byte[] {3, 2, 4, 5}, "--format dibits 1").err())
                .contains("warning: byte 2 is 0x04, not 0 to 3")
                .hasLineCount(1);
    }

    @Test
    void softFloatsSearchedAsPackedGetAWarning() {
        Random random = new Random(1);
        for (double scale : new double[] {1e-6, 1, 30_000}) {
            byte[] floats = words(words -> words.putFloat((float) (scale * random.nextGaussian())));
            assertThat(find(floats, "01").err()).contains("--format float32").hasLineCount(1);
        }
    }

    @Test
    void ordinaryDataGetsNoWarning() {
        Random random = new Random(2);
        List<Consumer<ByteBuffer>> kinds = List.of(
                words -> words.putInt(random.nextInt()),
                words -> words.putInt(random.nextInt(4)),
                words -> words.putShort((short) random.nextInt(4)),
                words -> words.putShort((short) (3000 * random.nextGaussian())),
                words -> words.put("{\"a\":12}\n{25}xyz".getBytes(UTF_8)));
        for (Consumer<ByteBuffer> kind : kinds) {
            assertThat(find(words(kind), "-c 01").lines()).hasSize(1);
        }
    }

    private static byte[] words(Consumer<ByteBuffer> writer) {
        ByteBuffer words = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
        while (words.hasRemaining()) {
            writer.accept(words);
        }
        return words.array();
    }
}
