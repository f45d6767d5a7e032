package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.SequenceInputStream;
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

class FindTest {
    private static final byte[] BYTES = HexFormat.of().parseHex("AB7BF0EA042EF3A9");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.write(folder.resolve("text"), BYTES);
    }

    // Scripts rely on this output: a row may be added, and never changed.
    // A slash stands for a line end, a space for a tab.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1010                                   | 0/2/26/28/56/58
            -c 1010                                | 6
            -m 2 1010                              | 0/2
            -c -m 4 1010                           | 4
            --last 1010                            | 58
            --last --no-overlap 1010               | 56
            --from 2 --to 31 1010                  | 2/26
            --from 1 --align 4 1010                | 28/56
            --threads 3 --no-overlap 1010          | 0/26/56
            --format lsb 0xD5                      | 0/22
            --max-errors 1 0xAB7A                  | 0
            --engine simd --algorithm hash -k 16 -K 4 0x7BF0 | 8
            --algorithm boyer-moore 0x7BF0         | 8
            -e 0xEA0 -e 0xAB                       | 0 0xAB/24 0xEA0
            --inverted 0x548                       | 0 ~0x548
            --extract 10 0xEA                      | 24 040/54 4
            --extract 8 --last 1010                | 58 4
            --extract 8 --to 8 -e 0xAB             | 0 0xAB 7B
            """)
    void aFileAndAPipePrintTheSame(String options, String expected) {
        List<String> lines = List.of(expected.replace(' ', '\t').split("/"));
        assertThat(find(options, file).lines()).isEqualTo(lines);
        assertThat(find(BYTES, options, "-").lines()).isEqualTo(lines);
        assertThat(find(Run.trickle(BYTES, 1), options).lines()).isEqualTo(lines);
    }

    @Test
    void largeInputsGiveTheSameFramesFromAFileAndAPipe() throws IOException {
        byte[] bytes = new byte[700_000];
        new Random(1).nextBytes(bytes);
        Files.write(file, bytes);
        for (String options : List.of(
                "--extract 301 -e 0x1AC -e 0x1AC3 --from 9",
                "--extract 900000 --last 0x1ACF",
                "--last 0x" + HexFormat.of().formatHex(bytes, 5, 12))) {
            assertThat(find(Run.trickle(bytes, 9973), options).lines())
                    .isEqualTo(find(options, file).lines());
        }
    }

    /** The first spelling of each row is read without picocli, and the second by it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -c -m 4 1010                           | -cm4 1010
            -m 5 --max-count=2 1010                | -m5 -m=2 1010
            1010                                   | --count --count=false -- 1010
            -e 0xEA0 --from 0 -e 0xAB --json       | -e0xEA0 --from 0 -e=0xAB --json=true
            --format=LSB --engine Scalar 0xD5      | --format=LSB --engine Scalar -- 0xD5
            --align +04 --to 060 1010              | --align +04 --to 060 -- 1010
            """)
    void everySpellingOfTheOptionsPrintsTheSame(String plain, String other) {
        assertThat(find(other, file).lines()).isEqualTo(find(plain, file).lines());
    }

    @Test
    void aFileLargeEnoughForSeveralThreadsPrintsTheSameAsOnOne() throws IOException {
        byte[] bytes = new byte[33 << 20];
        new Random(2).nextBytes(bytes);
        Files.write(file, bytes);
        for (String options : List.of("--extract 9 0x1ACFF", "-c 0x1ACFF", "--no-overlap -m 200 0xFFFFF")) {
            assertThat(find(options, file).lines())
                    .isEqualTo(find("--threads 1 " + options, file).lines());
        }
    }

    @Test
    void noMatchExitsWithOne() throws IOException {
        assertThat(find("0xFFFF", file)).isEqualTo(new Run(1, "", ""));
        assertThat(find("-c 0x" + "AB".repeat(9), file)).isEqualTo(new Run(1, "0\n", ""));
        assertThat(find("-m 0 1", file)).isEqualTo(new Run(1, "", ""));
        assertThat(find("0", Files.createFile(folder.resolve("empty")))).isEqualTo(new Run(1, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1ACF                         | hex needs a prefix: 0x1ACF
            --from 9 --to 8 1            | bad range
            --from 65 1                  | past the end of its 64 bits
            --format octal 1             | is none of packed, lsb, unpacked, text, hex
            --frobnicate 1               | Unknown option
            --align 0 1                  | the alignment is 1 or more
            --threads 0 1                | --threads is 1 to 1024
            --extract 99999999 1         | --extract is 1 to 16777216
            --order lsb 1                | --order is for the bytes of --extract
            -c --last 1                  | --last does not go with
            -m 1 --last 1                | --last does not go with
            --algorithm boyer-moore -k 16 1 | offered at k = 8
            --code nrz 1                 | is none of none, manchester, nrzi, nrzm
            --qpsk --code nrzi 10        | --qpsk does not go with --code
            --qpsk 101                   | --qpsk needs an even number of bits, two for each symbol, but the pattern has 3
            --qpsk -e 10 -e 1            | pattern 2 has 1
            --code manchester 1,?{524288} | the most is 1048576
            --code nrzi 1?1?1?1?1?1?1?1?1?1?1?1 | at most 2048 encoded patterns
            --code nrzm --algorithm hash 10 | do not go with --qpsk or an NRZ --code
            --qpsk -k 16 10              | do not go with --qpsk or an NRZ --code
            -f missing.txt               | missing.txt: no such file
            """)
    void badInputGetsOneLine(String options, String cause) {
        Run run = find(options, file);
        run.assertRefused(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aMissingOrEmptyPatternIsNamed() {
        find("").assertRefused("find needs a PATTERN");
        find("", "", file).assertRefused("the pattern is empty");
    }

    @Test
    void theOtherFilesAreStillSearched() {
        Run run = find("0xEA0", folder.resolve("missing"), folder, file);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEqualTo(file + ":24\n");
        assertThat(run.err().lines())
                .containsExactly(
                        "bitsift: " + folder.resolve("missing") + ": no such file",
                        "bitsift: " + folder + ": is a folder, not a file");
    }

    @Test
    void aReadErrorComesAfterTheMatchesSoFar() {
        Run run = find(
                new SequenceInputStream(new ByteArrayInputStream(BYTES), new PipedInputStream()), "--extract 64 0xEA0");
        run.assertRefused("standard input: Pipe not connected");
        assertThat(run.out()).isEqualTo("24\t42EF3A9\n");
    }

    @Test
    void jsonIsValidForAnyFileName() throws IOException {
        Path odd = Files.copy(file, folder.resolve("a\"b\\c\n\t\u0001"));
        JsonNode match = new ObjectMapper()
                .readTree(find("--json --inverted --max-errors 1 --extract 6 0x5485", odd)
                        .lines()
                        .get(0));
        assertThat(match.get("file").asText()).isEqualTo(odd.toString());
        assertThat(match.toString()).endsWith("""
                "offset":0,"pattern":"0x5485","inverted":true,"errors":1,"extract":"F0","extractBits":6}""");
        assertThat(find(BYTES, "--json -c 1010").lines()).containsExactly("{\"file\":\"-\",\"count\":6}");
    }

    @Test
    void statsGoToStandardError() {
        Run run = find("--stats -c --engine simd 1010", file);
        assertThat(run.out()).isEqualTo("6\n");
        assertThat(run.err()).containsPattern("text: 8 bytes, [0-9.]+ s, .* engine SIMD");
    }
}
