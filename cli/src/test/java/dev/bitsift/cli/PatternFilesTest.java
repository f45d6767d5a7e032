package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users store these files: a case may be added, and never changed. */
class PatternFilesTest {
    private static final byte[] BYTES = HexFormat.of().parseHex("AB7BF0EA042EF3A9");

    @TempDir
    Path folder;

    private Run search(String patterns, Charset charset) throws IOException {
        return find(BYTES, "-f", Files.writeString(folder.resolve("patterns"), patterns, charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatPeopleSave(String charset) throws IOException {
        String patterns = "\uFEFF# sync words\r\n\r\n  0xab 7B  # first\r0x7b, 0xF0,\nEA:04\n\t{9}2E8\n1111?011101";
        assertThat(search(patterns, Charset.forName(charset)).lines())
                .containsExactly("0\t0xab 7B", "8\t0x7b, 0xF0", "24\t0xEA_04", "40\t{9}2E8", "48\t1111?011101");
    }

    @Test
    void gapsAndReversedPartsStandBesideColons() throws IOException {
        String patterns = "0xAB,?{16},0xEA # a gap\nlsb:0xDE\nLSB: 57:0F\nlsb:0b00100000:0b01010111\nlsb:0b01110100,\n";
        assertThat(search(patterns, UTF_8).lines())
                .containsExactly(
                        "0\t0xAB,?{16},0xEA",
                        "8\tlsb:0xDE",
                        "16\tlsb:0x57_0F",
                        "24\tlsb:0b00100000_01010111",
                        "40\tlsb:0b01110100");
    }

    @Test
    void patternsKeepTheOrderOfTheOptions() throws IOException {
        Path file = Files.writeString(folder.resolve("patterns"), "0xAB7\n");
        assertThat(find(BYTES, "-e 0xAB7B -f", file, "-e", "0xAB").lines())
                .containsExactly("0\t0xAB7B", "0\t0xAB7", "0\t0xAB");
    }

    /** The bad first line shows that none is parsed, which for long ones takes seconds. */
    @Test
    void tooManyAreRefusedBeforeAnyIsParsed() throws IOException {
        search("x\n" + "1\n".repeat(1024), UTF_8).assertRefused("more than 1024 patterns");
        find(BYTES, "-e 1 -f", Files.writeString(folder.resolve("more"), "x\n".repeat(1024)))
                .assertRefused("with the others, holds more than 1024");
    }

    @Test
    void refusesByLineAndColumn() throws IOException {
        search("0x1A\r\n\r\n  0x1G\n", UTF_8).assertRefused("patterns: line 3, column 6: 'G' is not a hex digit");
        search("1ACF", UTF_8).assertRefused("line 1, column 2: hex needs a prefix: 0x1ACF");
        find(BYTES, "-f -").assertRefused("both the patterns and the text");
        search("# nothing\n", UTF_8).assertRefused("holds no pattern");
        search("1\n".repeat(1025), UTF_8).assertRefused("more than 1024 patterns");
    }
}
