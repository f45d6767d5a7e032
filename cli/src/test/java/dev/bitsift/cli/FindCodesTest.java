package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.LineCode;
import dev.bitsift.cli.input.Format;
import dev.bitsift.verify.cases.Texture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Line codes and QPSK on each path that {@code find} can take, held to a search of strings. */
class FindCodesTest {
    private static final String SHORT = new String(Texture.UNIFORM.generate(400, new Random(1)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aRangeFindsTheMatchesAtItsEnds(LineCode code) throws IOException {
        List<Integer> all = offsets(code, SHORT, "10");
        int length = (int) code.captureBits(2);
        for (int first : all.subList(0, 12)) {
            for (int from = first; from <= first + 1; from++) {
                int to = all.get(20) + length - (from - first);
                List<String> expected = new ArrayList<>();
                for (int offset : all) {
                    if (offset >= from && offset + length <= to) {
                        expected.add(offset + "\t" + extract(code, SHORT, offset + length, 9));
                    }
                }
                assertEveryPathPrints(
                        expected, SHORT, "--code %s --from %d --to %d --extract 9 10".formatted(code, from, to));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theOtherOptionsCountTheCapturesBits(LineCode code) throws IOException {
        List<Integer> all = offsets(code, SHORT, "11");
        int length = (int) code.captureBits(2);
        List<Integer> apart = new ArrayList<>();
        for (int offset : all) {
            if (apart.isEmpty() || offset >= apart.get(apart.size() - 1) + length) {
                apart.add(offset);
            }
        }
        assertThat(apart).hasSizeLessThan(all.size());
        int last = all.get(all.size() - 1);
        String options = "--code " + code + " 11 ";
        assertEveryPathPrints(all, SHORT, options);
        assertEveryPathPrints(apart, SHORT, options + "--no-overlap");
        assertEveryPathPrints(all.stream().filter(at -> at % 3 == 0).toList(), SHORT, options + "--align 3");
        assertEveryPathPrints(List.of(all.size()), SHORT, options + "--count");
        assertEveryPathPrints(List.of(all.size() - 5), SHORT, options + "--count --from " + all.get(5));
        assertEveryPathPrints(
                List.of(last + "\t" + extract(code, SHORT, last + length, 99)), SHORT, options + "--last --extract 99");
    }

    /** The capture is longer than any buffer, and its last extracts are cut short. */
    @ParameterizedTest
    @EnumSource(names = {"MANCHESTER", "NRZI"})
    void aLongPipeKeepsWhatAnExtractNeeds(LineCode code) {
        String capture = new String(Texture.UNIFORM.generate(1 << 20, new Random(2)));
        String pattern = code == LineCode.MANCHESTER ? "1011" : "10110010";
        List<String> expected = offsets(code, capture, pattern).stream()
                .map(offset -> offset + "\t" + extract(code, capture, offset + 8, 700))
                .toList();
        byte[] text = capture.getBytes(US_ASCII);
        assertThat(find(Run.trickle(text, 997), "--format text --extract 700 --code " + code, pattern)
                        .lines())
                .isEqualTo(expected);
    }

    @Test
    void aLineDoesNotTakeItsReferenceLevelFromTheLineBefore() {
        assertThat(find("0\n0011\n1\n".getBytes(US_ASCII), "--format text --lines --code nrzi 1")
                        .lines())
                .containsExactly("2:1", "2:3");
    }

    @Test
    void anInvertedMatchsExtractIsDecodedAndStaysInverted() {
        byte[] text = ("1" + Captures.send(LineCode.MANCHESTER, Captures.bits("146F12"))).getBytes(US_ASCII);
        String options = "--format text --code manchester --inverted --extract 8 0xEB90";
        assertThat(find(text, options).lines()).containsExactly("1\t~0xEB90\t12");
        assertThat(find(text, options, "--order", "lsb").lines()).containsExactly("1\t~0xEB90\t48");
        assertThat(find(text, options, "--json").lines()).containsExactly("""
                {"file":"-","offset":1,"pattern":"0xEB90","inverted":true,"errors":0,"extract":"12","extractBits":8}""");
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "false, 90", "false, 180", "false, 270", "true, 0", "true, 90", "true, 180", "true, 270"})
    void qpskIsFoundInEachOrientation(boolean mirrored, int rotation) throws IOException {
        String capture = "101" + Captures.turn(Captures.bits("1ACFFC1D"), mirrored, rotation) + "01101";
        boolean inverted = !mirrored && rotation == 180;
        assertEveryPathPrints(List.of("3\t6"), capture, "--qpsk --extract 4 0x1ACFFC1D");
        assertEveryPathPrints(List.of(inverted ? "3\t~0x1ACFFC1D" : "3\t0x1ACFFC1D"), capture, "--qpsk -e 0x1ACFFC1D");
        assertThat(find(capture.getBytes(US_ASCII), "--format text --qpsk --json 0x1ACFFC1D")
                        .lines())
                .containsExactly("""
                        {"file":"-","offset":3,"pattern":"0x1ACFFC1D","inverted":%s,"errors":0,"mirrored":%s,"rotation":%d}\
                        """.formatted(inverted, mirrored, rotation));
    }

    private void assertEveryPathPrints(List<?> results, String capture, String options) throws IOException {
        List<String> expected = results.stream().map(String::valueOf).toList();
        byte[] packed = Captures.encode(Format.PACKED, capture);
        byte[] text = Captures.encode(Format.TEXT, capture);
        Path file = Files.write(folder.resolve("packed"), packed);
        assertThat(List.of(
                        find(options, file),
                        find("--threads 3 " + options, file),
                        find(packed, options),
                        find(Run.trickle(text, 1), "--format text " + options)))
                .as(options)
                .allSatisfy(run -> assertThat(run.lines()).isEqualTo(expected));
        assertThat(find(text, "--format text --lines " + options).lines())
                .isEqualTo(expected.stream().map(line -> "1:" + line).toList());
        assertThat(find(Captures.encode(Format.RTL433, capture), "--format rtl433 " + options)
                        .lines())
                .isEqualTo(expected.stream().map(line -> "1:1:" + line).toList());
    }

    private static List<Integer> offsets(LineCode code, String capture, String pattern) {
        List<Integer> offsets = new ArrayList<>();
        for (int at = 0; at < capture.length(); at++) {
            boolean matches = (code == LineCode.NRZI || code == LineCode.NRZM)
                    ? (at > 0 && decode(code, capture, at, pattern.length()).equals(pattern))
                    : capture.startsWith(Captures.send(code, pattern), at);
            if (matches) {
                offsets.add(at);
            }
        }
        return offsets;
    }

    private static String extract(LineCode code, String capture, int from, int bits) {
        String data = decode(code, capture, from, bits);
        return Captures.hex(data).substring(0, (data.length() + 3) / 4);
    }

    private static String decode(LineCode code, String capture, int from, int bits) {
        int step = code == LineCode.MANCHESTER ? 2 : 1;
        StringBuilder data = new StringBuilder();
        for (int at = from; at + step <= capture.length() && data.length() < bits; at += step) {
            data.append(
                    switch (code) {
                        case NONE, MANCHESTER -> capture.charAt(at);
                        case NRZI -> capture.charAt(at) == capture.charAt(at - 1) ? '1' : '0';
                        case NRZM -> capture.charAt(at) == capture.charAt(at - 1) ? '0' : '1';
                    });
        }
        return data.toString();
    }
}
