package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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

/** {@code find --lines}. In the tables a semicolon stands for a line end, and a space in the output for a tab. */
class LinesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text | 0001;1000;0110              | 0110                   | 3:0
            text | ;# note;01 # 01;  ;001;     | 01                     | 3:0;5:1
            text | 0110/10ms;110/1.5 s # end   | --extract 8 11         | 1:1 0;2:0 0
            text | 011/500µs;11/1000;/1s       | 11                     | 1:1;2:0
            text | {3}0111;0111                | 11                     | 1:1;2:1;2:2
            text | 1111;00;;11                 | -c 11                  | 1:3;2:0;4:1
            text | 1111;0111                   | -m 1 11                | 1:0;2:1
            text | 11110;00;011011             | --last --extract 4 11  | 1:2 0;3:4
            text | 111111;111;1                | --from 1 --to 5 --align 2 1 | 1:2;1:4;2:2
            text | 111;111                     | --no-overlap 11        | 1:0;2:0
            text | 011;11                      | -e 111 -e 11           | 1:1 11;2:0 11
            hex  | {25}aaaa2d8;{24}aaaa2d8     | --extract 16 0x2D      | 1:16 8;2:16
            hex  | {25} aa aa 2d 8; {12}0x2DF  | 0x2D                   | 1:16;2:0
            hex  | {0};{0}0;{32}0000 00 2d     | -c 0x2D                | 1:0;2:0;3:1
            hex  | [00] {25} aa aa 2d 80;[01] { 7} 2c;[02] { 8} 2d : 00101101 | 0x2D | 1:16;3:0
            text | [2024-01-01 10:00:00.123456] 1010;01 [Pause: 1 samples];0[#1]1 # [ | 01 | 1:1;2:0;3:0
            text | 1 00001000 011              | --order lsb --extract 11 -m 1 1 | 1:0 1006
            hex  | d;2d;2;d/20ms               | 0x2D                   | 2:0
            """)
    void eachLineIsATextOfItsOwn(String format, String text, String options, String expected) {
        List<String> lines = List.of(expected.replace(' ', '\t').split(";"));
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String saved = text.replace(";", lineEnd);
            for (byte[] bytes : List.of(saved.getBytes(UTF_8), saved.getBytes(UTF_16))) {
                for (int size : new int[] {1, 10_000}) {
                    assertThat(
                                    find(Run.trickle(bytes, size), "--lines --format " + format + " " + options)
                                            .lines()
                                            .stream()
                                            .map(String::stripTrailing))
                            .isEqualTo(lines);
                }
            }
        }
    }

    @Test
    void linesLongerThanAnyBufferAgreeWithAStringSearch() {
        Random random = new Random(3);
        StringBuilder text = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int line = 1; line <= 200; line++) {
            StringBuilder bits = new StringBuilder();
            random.ints(line % 50 == 0 ? 100_000 : random.nextInt(300), 0, 2).forEach(bits::append);
            int kept = random.nextInt(bits.length() + 1);
            text.append('{').append(kept).append('}').append(bits).append('\n');
            for (int at = bits.indexOf("0110101"); at >= 0 && at + 7 <= kept; at = bits.indexOf("0110101", at + 1)) {
                expected.add(line + ":" + at);
            }
        }
        assertThat(find(text.toString().getBytes(UTF_8), "--lines --format text 0110101")
                        .lines())
                .isEqualTo(expected);
    }

    @Test
    void theLineFollowsTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rows"), "00\n1a\n");
        assertThat(find("--lines --format hex 0x1A", file, file).lines()).containsExactly(file + ":2:0", file + ":2:0");
        assertThat(find(Files.readAllBytes(file), "--lines --format hex --json 0x1A")
                        .lines())
                .containsExactly(
                        "{\"file\":\"-\",\"line\":2,\"offset\":0,\"pattern\":\"0x1A\",\"inverted\":false,\"errors\":0}");
        assertThat(find("--lines --format hex 0xFF", file)).isEqualTo(new Run(1, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {25}aaaa2d    | line 2, column 1: {25} needs 25 bits, but the line has 24
            {2x}aa        | line 2, column 1: a count of bits is a number in braces
            {8;aa         | line 2, column 1: a count of bits is a number in braces
            {}aa          | line 2, column 1: a count of bits is a number in braces
            {99999999999999999999}aa | line 2, column 1: a count of bits
            {8}aa {8}bb   | line 2, column 7: a count such as {25} begins a line
            aa/bb         | line 2, column 3: '/' begins a pause
            aa/10ms bb    | line 2, column 3: '/' begins a pause
            aa [bb;]      | line 2, column 4: '[' begins a note
            {8}aag        | line 2, column 6: 'g' is not a hex digit
            aa 5 bb       | line 2, column 4: one digit could be four bits or a byte
            """)
    void aBadLineIsNamedAfterTheMatchesBeforeIt(String line, String cause) {
        Run run = find(("1f\n" + line.replace(';', '\n') + "\n1f\n").getBytes(UTF_8), "--lines --format hex -m 1 0x1F");
        run.assertRefused(cause);
        assertThat(run.out()).isEqualTo("1:0\n");
    }

    @Test
    void otherFormatsAndDumpsHaveNoLines() {
        find("--lines 1").assertRefused("--lines needs --format text or --format hex");
        find("00000000: 1acf fc1d  ....\n".getBytes(UTF_8), "--lines --format hex 0x1A")
                .assertRefused("hex dump with an address column");
    }
}
