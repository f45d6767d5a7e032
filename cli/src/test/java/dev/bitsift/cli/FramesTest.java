package dev.bitsift.cli;

import static dev.bitsift.cli.Captures.bits;
import static dev.bitsift.cli.Run.frames;
import static dev.bitsift.cli.Run.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.LineCode;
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
import org.junit.jupiter.params.provider.EnumSource;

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
    void theAdviceFitsSlipsAndManchesterCode() {
        assertThat(frames("--length 26 --slip 1 0xEB90", file).err()).contains("check --length 26 and --slip, or add");
        assertThat(frames(text("1010 1010"), "--format text --code manchester --length 24 11")
                        .err())
                .contains("check --length 24 (in data bits, for syncs 48 apart), or add");
    }

    @Test
    void aSlipKeepsTheLockOnSyncsThatComeLate() {
        String capture = bits("EB9001EB9002EB9003") + "0" + bits("EB9004") + "0" + bits("EB9005EB9006");
        String options = "--format text --length 24 --flywheel 2 0xEB90";
        assertThat(frames(text(capture), options).lines())
                .containsExactly("0\tEB9001", "24\tEB9002", "48\tEB9003", "98\tEB9005", "122\tEB9006");
        assertThat(frames(text(capture), options, "--slip", 1).lines())
                .containsExactly("0\tEB9001", "24\tEB9002", "48\tEB9003", "73\tEB9004", "98\tEB9005", "122\tEB9006");
    }

    @ParameterizedTest
    @EnumSource
    void aLineCodeIsDecodedAtEitherPhase(LineCode code) {
        String sent = Captures.send(code, bits("EB9001EB9002"));
        int period = (int) code.captureBits(24);
        for (String noise : List.of("", "1")) {
            int first = noise.length() + sent.length() - 2 * period;
            assertThat(frames(text(noise + sent), "--format text --length 24 --code " + code, "0xEB90")
                            .lines())
                    .containsExactly(first + "\tEB9001", (first + period) + "\tEB9002");
        }
    }

    @Test
    void qpskIsUndoneAlsoWhenItsRotationChanges() {
        String capture = "1" + Captures.turn(bits("1ACFFC1D011ACFFC1D02"), false, 90)
                + Captures.turn(bits("1ACFFC1D031ACFFC1D04"), true, 180);
        String options = "--format text --length 40 --qpsk 0x1ACFFC1D";
        assertThat(frames(text(capture), options).lines())
                .containsExactly("1\t1ACFFC1D01", "41\t1ACFFC1D02", "81\t1ACFFC1D03", "121\t1ACFFC1D04");
        Run json = frames(text(capture), options, "--json", "--events");
        assertThat(json.out().lines()).hasSize(4).startsWith("""
                {"file":"-","offset":1,"pattern":"0x1ACFFC1D","inverted":false,"errors":0,"mirrored":false,"rotation":90,\
                "missed":false,"frame":"1ACFFC1D01"}""");
        assertThat(json.err()).isEqualTo("""
                {"file":"-","offset":1,"event":"lock","inverted":false,"mirrored":false,"rotation":90}
                {"file":"-","offset":81,"event":"loss"}
                {"file":"-","offset":81,"event":"lock","inverted":false,"mirrored":true,"rotation":180}
                """);
    }

    @Test
    void eventsGoToStandardErrorAndLeaveTheFramesAlone() {
        String options = "--length 24 --inverted --binary 0xEB90";
        Run run = frames("--events " + options, file);
        assertThat(run.out()).isEqualTo(frames(options, file).out());
        assertThat(run.err()).isEqualTo("4\tlock\n52\tloss\n100\tlock\n");
        assertThat(frames("--events " + options, file, file).err().lines())
                .hasSize(6)
                .startsWith(file + ":4\tlock");
        assertThat(frames(Run.trickle(BYTES, 1), "--events --length 24 --inverted --json 0xEB90")
                        .err()
                        .lines())
                .endsWith("{\"file\":\"-\",\"offset\":100,\"event\":\"lock\",\"inverted\":true}");
    }

    @Test
    void eachRowHasItsOwnEventsAndLimitAndTheStatsAreTotals() {
        Run run = frames(
                text("codes : {48}eb01eb02eb03, {36}0eb04eb05\n"),
                "--format rtl433 --length 16 -m 2 --events --stats 0xEB");
        assertThat(run.out()).isEqualTo("1:1:0\tEB01\n1:1:16\tEB02\n1:2:4\tEB04\n1:2:20\tEB05\n");
        assertThat(run.err()).startsWith("1:1:0\tlock\n1:2:4\tlock\n").contains("4 frames, 0 missed");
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
            --length 24 --slip -1 1             | --slip is 0 to 23, not -1
            --length 24 --slip 24 1             | --slip is 0 to 23, not 24
            --length 24 --code manchester --slip 48 1 | --slip is 0 to 47, not 48
            --length 24 --qpsk --code nrzm 10   | --qpsk does not go with --code
            --length 24 --qpsk 101              | --qpsk needs an even number of bits
            --length 25 --qpsk 10               | --qpsk needs an even --length, two bits for each symbol, not 25
            --length 24 --before 1 --qpsk 10    | --qpsk needs an even --before
            --length 24 --soft 1                | from --format int8 or float32, but the format packed holds only hard bits
            --length 24 --soft --format unpacked 1 | the format unpacked holds only hard bits
            --length 24 --soft --format int8 --json 1 | --soft does not go with --count or --json
            --length 24 --soft --format int8 -c 1 | --soft does not go with --count or --json
            --length 24 --length-unit 4 1       | --length-unit needs --length-field
            --length-add -8 1                   | --length-add needs --length-field
            --length-field 0:8 --confirm 2 1    | --confirm does not go with --length-field
            --length-field 0:8 --flywheel 1 1   | --flywheel does not go with --length-field
            --length-field 0:8 --slip 1 1       | --slip does not go with --length-field
            --length-field 0:8 --events 1       | --events does not go with --length-field
            --length-field 8 1                  | --length-field is AT:BITS, such as 16:8
            --length-field 8: 1                 | not '8:'
            --length-field 0:8:1 1              | not '0:8:1'
            --length-field=-8:8 1               | not '-8:8'
            --length-field 0:33 1               | --length-field takes a field of 1 to 32 bits, not 33
            --length-field 0:0 1                | 1 to 32 bits, not 0
            --length-field 0:8 --length-unit 0 1 | --length-unit is 1 to 268435456, not 0
            --length-field 0:8 --length-add -999999999 1 | --length-add is -268435456 to 268435456
            --length-field 0:8 --length 8 1     | at least 9 (check --length, --length-field and --length-add)
            --length-field 0:2 --length-add -25 1 | every frame would end before its length field does
            --length 24 --lines 1               | Unknown option: '--lines' (see bitsift frames --help)
            """)
    void badOptionsGetOneLine(String options, String cause) {
        frames(options).assertRefused(cause);
    }
}
