package dev.bitsift.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.cli.system.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static Run run(String... arguments) {
        return Run.of(InputStream.nullInputStream(), arguments);
    }

    @Test
    void infoNamesTheJdkAndTheEngine() {
        assertThat(run("info").lines())
                .anyMatch(line -> line.contains(Runtime.version().toString()))
                .contains("Engine:   SIMD");
    }

    @Test
    @Tag("slow")
    void verifySaysWhatItCovered() {
        assertThat(run("verify", "--seed", "7", "--cases", "10", "--long-cases", "1")
                        .lines())
                .anyMatch(line -> line.matches("long texts, seed 7: 1 cases .* [1-9]\\d{7,} start positions .*"))
                .anyMatch(line -> line.startsWith("seed 7: 10 cases"))
                .endsWith("28 variants agree with the oracle");
        assertThat(Run.of(new ByteArrayInputStream(new byte[] {0x55, 0x55}), "verify", "101", "-")
                        .lines())
                .endsWith("28 variants agree with the oracle: 7 matches in 2 bytes");
    }

    @Test
    void aDisagreementExitsWithOneAndTheCommandToRepeatIt() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        VerifyCommand verify = new VerifyCommand(new Terminal(InputStream.nullInputStream(), out, System.err, false));
        assertThat(verify.conclude(Optional.of("the case"), "--seed 7 --cases 3", "all agree"))
                .isEqualTo(1);
        assertThat(out.toString(UTF_8).lines())
                .containsExactly("the case", "repeat with: bitsift verify --seed 7 --cases 3");
    }

    private static Run into(OutputStream out, boolean interactive, String arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(new byte[] {1});
        int exit =
                Main.run(arguments.split(" "), new Terminal(in, out, new PrintStream(err, true, UTF_8), interactive));
        return new Run(exit, "", err.toString(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"completion", "info", "--help", "--version", "find --help", "find 1", "find -cm1 1"})
    void aFullDiskIsAnErrorAndAClosedPipeIsNone(String arguments) throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        into(full, false, arguments).assertRefused("No space left on device");
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThat(into(closed, false, arguments)).isEqualTo(new Run(0, "", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"find", "frames --length 1 --confirm 1"})
    void onlyAPersonWhoFoundNothingIsToldOfGuess(String command) {
        OutputStream out = OutputStream.nullOutputStream();
        assertThat(into(out, true, command + " 11").err()).containsOnlyOnce("bitsift guess");
        assertThat(into(out, true, command + " 1").err()).isEmpty();
        assertThat(into(out, false, command + " 11").err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            verify 101                     | needs a FILE
            verify 101 missing             | missing: no such file
            verify --seconds 0             | 1 or more
            verify --long-cases 0          | 1 or more
            bench nothing                  | 'nothing'
            bench word-sizes -k 12         | 8, 16, 32 or 64
            bench peers --zeros 101        | 0 to 100
            frobnicate                     | 'frobnicate' is none of find, frames, guess, info
            bench word-sizes --own Nothing | no such class
            """)
    void badInputGetsOneLine(String arguments, String cause) {
        run(arguments.split(" ", -1)).assertRefused(cause);
    }
}
