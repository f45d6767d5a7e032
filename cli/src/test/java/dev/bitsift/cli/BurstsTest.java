package dev.bitsift.cli;

import static dev.bitsift.cli.Run.frames;
import static dev.bitsift.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.LineCode;
import dev.bitsift.cli.input.Format;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames that give their own length. */
class BurstsTest {
    /** From bit 4, two bursts whose first byte after the sync is 3 and 1. */
    private static final String HEX = "0" + "2DD403A1A2A3" + "00" + "2DD401B1" + "00000";

    // Scripts rely on this output. A slash stands for a line end, a space for a tab.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0:8                               | 4 2DD403A1A2A3/60 2DD401B1
            4:4                               | 4 2DD403A1A2A3/60 2DD401B1
            0:8 --length 48                   | 4 2DD403A1A2A3/60 2DD401B1
            0:8 --length-unit 4               | 4 2DD403A1A0/60 2DD401B0
            0:8 --length-add 8                | 4 2DD403A1A2A300/60 2DD401B100
            0:8 --length-add -8               | 4 2DD403A1A2/60 2DD401
            0:8 --length-add=-8               | 4 2DD403A1A2/60 2DD401
            0:8 --length-add -8 -m2           | 4 2DD403A1A2/60 2DD401
            0:8 --length-add=-8 -m2           | 4 2DD403A1A2/60 2DD401
            0:8 --before 4 -m 1               | 4 02DD403A1A2A30
            6:2 --length-unit 4 --order lsb   | 4 B42BC08505/60 B42B808D
            0:8 --count                       | 2
            """)
    void eachLineHasItsOwnBytes(String options, String expected) {
        assertThat(run(options).lines())
                .isEqualTo(List.of(expected.replace(' ', '\t').split("/")));
    }

    @Test
    void binaryAndJsonGiveEachFramesOwnLength() {
        assertThat(run("0:8 --binary").bytes()).isEqualTo(HexFormat.of().parseHex("2DD403A1A2A32DD401B1"));
        assertThat(run("0:8 --length-unit 4 --json").lines()).endsWith("""
                {"file":"-","offset":60,"pattern":"0x2DD4","inverted":false,"errors":0,"missed":false,\
                "frame":"2DD401B0","frameBits":28}""");
    }

    @Test
    void theFieldIsReadFromDecodedUprightBits() {
        String capture = Captures.send(LineCode.MANCHESTER, Captures.bits("D22BFE4E00"));
        assertThat(frames(text(capture), "--format text --code manchester --inverted --length-field 0:8 0x2DD4")
                        .lines())
                .containsExactly("0\t2DD401B1");
    }

    @Test
    void aLengthThatIsTooGreatIsSkippedCountedAndExplained() {
        Run run = run("0:8 --length 47 --stats");
        assertThat(run.out()).isEqualTo("60\t2DD401B1\n");
        assertThat(run.err())
                .contains("warning: 1 frame was skipped, because the length field gave more than 47 bits: ")
                .contains("raise --length", "1 frame, 1 skipped, engine")
                .hasLineCount(2);
        assertThat(run.exit()).isZero();
    }

    @Test
    void aLengthThatEndsBeforeItsFieldIsSkippedToo() {
        Run run = run("0:8 --length-add -32");
        assertThat(run.err())
                .contains("2 frames were skipped", "or an end before its own", "--length-add")
                .hasLineCount(1);
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void syncsWhoseFramesAreAllCutShortAreReported() {
        Run run = run("8:8");
        assertThat(run.err())
                .contains("2 syncs were seen, but the input cuts every frame short: check --length-field")
                .doesNotContain("--confirm");
        assertThat(run.exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"PACKED, --binary, 67108864", "INT8, --soft, 8388608", "FLOAT32, --soft, 2097152"})
    void theLongestFrameIsEightMebibytesOfOutputByDefault(Format format, String output, int longest) {
        String options = "--length-field 0:32 --length-unit 1 --format " + format + " " + output + " 0x2DD4";
        assertThat(frames(burst(format, longest), options).bytes()).hasSize(8 << 20);
        assertThat(frames(burst(format, longest + 1), options).err())
                .contains("1 frame was skipped", "more than " + longest + " bits");
    }

    /** Returns a little over 8 MiB, which begin with a burst of this many bits. */
    private static ByteArrayInputStream burst(Format format, int length) {
        byte[] header = ByteBuffer.allocate(6)
                .putShort((short) 0x2DD4)
                .putInt(length - 48)
                .array();
        byte[] start = Captures.encode(format, Captures.bits(HexFormat.of().formatHex(header)));
        return new ByteArrayInputStream(Arrays.copyOf(start, (8 << 20) + 8));
    }

    private static Run run(String options) {
        return frames(text(HEX), "--format hex 0x2DD4 --length-field " + options);
    }
}
