package dev.bitsift.cli;

import static dev.bitsift.cli.Run.frames;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command around the synchronizer, whose rules have tests of their own. */
class FramesTest {
    /** From bit 4, frames of 24 bits: two good, one with a wrong bit in its sync, one good, and two inverted. */
    private static final byte[] BYTES = HexFormat.of().parseHex("0EB9001EB9002EB9103EB9004146FFA146FF90");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.write(folder.resolve("capture"), BYTES);
    }

    // Scripts rely on this output. A slash stands for a line end, a space for a tab.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0xEB90                             | 4 EB9001/28 EB9002
            --confirm 1 0xEB90                 | 4 EB9001/28 EB9002/76 EB9004
            --flywheel 1 0xEB90                | 4 EB9001/28 EB9002/52 EB9103/76 EB9004
            --max-errors 1 --confirm 4 -m 1 0xEB90 | 4 EB9001
            --inverted 0xEB90                  | 4 EB9001/28 EB9002/100 EB9005/124 EB9006
            --before 8 0xEB90                  | 28 01EB90
            -e 0xEB91 -e 0xEB90 -c             | 4
            --align 4 --engine simd -c -m 1 0xEB90 | 1
            -cm3 --flywheel=1 0xEB90           | 3
            """)
    void aFileAndAPipePrintTheSame(String options, String expected) {
        List<String> lines = List.of(expected.replace(' ', '\t').split("/"));
        assertThat(frames("--length 24 " + options, file).lines()).isEqualTo(lines);
        assertThat(frames(Run.trickle(BYTES, 1), "--length 24 " + options).lines())
                .isEqualTo(lines);
    }

    @Test
    void jsonTellsMissedAndInvertedFrames() {
        assertThat(frames(Run.trickle(BYTES, 5), "--length 24 --json --inverted --flywheel 1 0xEB90")
                        .lines())
                .hasSize(6)
                .contains("""
                        {"file":"-","offset":52,"pattern":"0xEB90","inverted":false,"errors":1,"missed":true,"frame":"EB9103"}""", """
                        {"file":"-","offset":100,"pattern":"0xEB90","inverted":true,"errors":0,"missed":false,"frame":"EB9005"}""");
    }

    @Test
    void framesAreWholeBytesInTheOrderOfTheInput() {
        assertThat(frames("--length 20 --confirm 1 -m 1 0xEB9", file).lines()).containsExactly("4\tEB9000");
        byte[] lsb = HexFormat.of().parseHex("4702A54702FF");
        assertThat(frames(Run.trickle(lsb, 1), "--length 24 --format lsb --binary lsb:0x247")
                        .bytes())
                .isEqualTo(lsb);
    }

    @Test
    void framesLongerThanTheOutputBufferComeOutWhole() {
        byte[] bytes = new byte[2 * 100_001];
        new Random(1).nextBytes(bytes);
        System.arraycopy(bytes, 0, bytes, 100_001, 8);
        String options = "--length 800008 0x" + HexFormat.of().formatHex(bytes, 0, 8);
        assertThat(frames(Run.trickle(bytes, 9973), options, "--binary").bytes())
                .isEqualTo(bytes);
        assertThat(frames(Run.trickle(bytes, 9973), options).lines())
                .endsWith("800008\t" + HexFormat.of().withUpperCase().formatHex(bytes, 100_001, bytes.length));
    }

    @Test
    void eachFileStartsAfreshAndHasItsOwnStats() {
        Run run = frames("--length 24 --inverted --flywheel 1 --stats -c 0xEB90", file, folder.resolve("no"), file);
        assertThat(run.out().lines()).containsExactly(file + ":6", file + ":6");
        assertThat(run.err().lines())
                .hasSize(3)
                .last()
                .asString()
                .contains("19 bytes", "6 frames, 1 missed, 1 loss of lock, engine");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void noFrameExitsWithOne() {
        assertThat(frames("--length 24 0xEB99", file)).isEqualTo(new Run(1, "", ""));
        assertThat(frames("--length 24 -c -m 0 0xEB90", file)).isEqualTo(new Run(1, "0\n", ""));
    }

    @Test
    void syncsThatGiveNoFrameAreReported() {
        Run unconfirmed = frames("--length 25 0xEB90", file);
        assertThat(unconfirmed.err()).contains("3 syncs were seen", "--length 25", "add --confirm 1");
        assertThat(unconfirmed.exit()).isEqualTo(1);
        assertThat(frames("--length 999 --confirm 1 0xEB90", file).err()).contains("cuts every frame");
    }

    @Test
    void syncsThatAreEachOthersComplementsLeaveFramesAsTheyCame() {
        Run run = frames(
                Run.trickle("B801 4702 4703".getBytes(UTF_8), 99),
                "--format hex --length 16 --inverted -e 0x47 -e 0xB8");
        assertThat(run.out()).isEqualTo("0\tB801\n16\t4702\n32\t4703\n");
        assertThat(run.err())
                .contains("0x47 and 0xB8", "cannot settle polarity")
                .hasLineCount(1);
    }

    @Test
    void theOrderOfAFramesBitsCanBeNamed() {
        byte[] bits = "00001000 01101101 10000000".getBytes(UTF_8);
        assertThat(frames(Run.trickle(bits, 99), "--format text --length 24 --confirm 1 --order lsb lsb:0x10,lsb:0xB6")
                        .lines())
                .containsExactly("0\t10B601");
        assertThat(frames(Run.trickle(new byte[] {1}, 1), "--format lsb --length 8 --confirm 1 --order msb 1")
                        .lines())
                .containsExactly("0\t80");
    }

    @Test
    void badDigitsAreAnErrorAfterTheFramesBeforeThem() {
        Run run = frames(Run.trickle("EB01EB02EBx".getBytes(UTF_8), 100), "--length 16 --format hex 0xEB");
        run.assertRefused("line 1, column 11");
        assertThat(run.out()).isEqualTo("0\tEB01\n16\tEB02\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0xEB90                              | frames needs --length BITS
            --length 24                         | frames needs a PATTERN
            --length 0 1                        | the frame length in bits is 1 to
            --length 1k 1                       | '1k' is not a decimal number
            --length 24 --before 25 1           | before the sync is 0 to 24
            --length 24 --confirm 0 1           | confirm is 1 to
            --length 24 --flywheel -1 1         | flywheel is 0 to
            --length 99999999 --flywheel 99 1   | is at most
            --length 24 -m -1 1                 | --max-count is 0 or more
            --length 24 --binary --json 1       | --binary does not go with
            --length 24 --lines 1               | Unknown option: '--lines' (see bitsift frames --help)
            """)
    void badOptionsGetOneLine(String options, String cause) {
        frames(options).assertRefused(cause);
    }
}
