package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static org.assertj.core.api.Assertions.assertThat;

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

/** Inputs longer than any buffer of the command line, held to a string search. No test names a buffer's size. */
class CutsTest {
    private static final String BITS = new String(Texture.UNIFORM.generate(1 << 20, new Random(1)));
    private static final String PATTERN = "1011001";

    @TempDir
    Path folder;

    /** A bit that is lost or doubled anywhere moves all the offsets after it. */
    @ParameterizedTest
    @EnumSource
    void everyFormatYieldsEveryBit(Format format) throws IOException {
        List<String> expected = starts().stream()
                .map(start -> (format == Format.RTL433 ? "1:1:" : "") + start)
                .toList();
        byte[] input = Captures.encode(format, BITS);
        String options = "--format " + format + " " + PATTERN;
        assertThat(find(input, options).lines()).isEqualTo(expected);
        assertThat(find(options, Files.write(folder.resolve("input"), input)).lines())
                .isEqualTo(expected);
    }

    /** Reads of a prime number of bits end at every shift, and at every distance from a match. */
    @ParameterizedTest
    @CsvSource({"4, 97", "64, 997", "200, 9973"})
    void aPipeKeepsTheBitsThatAreStillToBeExtracted(int extract, int readSize) {
        String padded = BITS + "0".repeat(extract);
        List<String> expected = new ArrayList<>();
        for (int start : starts()) {
            int from = start + PATTERN.length();
            String hex = Captures.hex(padded.substring(from, from + extract));
            expected.add(start + "\t" + hex.substring(0, (Math.min(extract, BITS.length() - from) + 3) / 4));
        }
        Run run = find(
                Run.trickle(Captures.encode(Format.TEXT, BITS), readSize),
                "--format text --extract " + extract,
                PATTERN);
        assertThat(run.lines()).isEqualTo(expected);
    }

    @Test
    void theLastMatchIsFoundAtAnyDistanceFromTheEnd() throws IOException {
        byte[] bytes = new byte[3 << 20];
        bytes[1] = (byte) 0xC3;
        Path file = Files.write(folder.resolve("input"), bytes);
        for (long power = 16; power < 8L * bytes.length; power *= 2) {
            for (long to = 8 + power - 1; to <= 8 + power + 1; to++) {
                for (int from : new int[] {0, 8}) {
                    assertThat(find("--format packed --last 0xC3 --from " + from + " --to " + to, file)
                                    .lines())
                            .containsExactly("8");
                }
            }
        }
    }

    private static List<Integer> starts() {
        List<Integer> starts = new ArrayList<>();
        for (int at = BITS.indexOf(PATTERN); at >= 0; at = BITS.indexOf(PATTERN, at + 1)) {
            starts.add(at);
        }
        return starts;
    }
}
