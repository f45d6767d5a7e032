package dev.bitsift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitPattern;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each folder is named for a released commit, whose build wrote its {@code patterns.ser}, and its {@code matches.txt}
 * from its {@code patterns.txt}. Never write them again.
 */
class ReleasedDataTest {
    private static final Path RELEASED = Run.ROOT.resolve("cli/src/test/resources/released");

    @Test
    void readsThePatternsThatTheFirstReleaseSerialized() throws IOException, ClassNotFoundException {
        assertSerialized(
                "317b8d4", "0x1ACFFC1D", "1", "1111111111111", "01000111????????10?", "????0000????", "0x1ACFFC1D");
    }

    /** They were parsed from {@code 0x47,?{1496},0x47}, {@code lsb:0x247} and {@code ?{3},lsb:0b1?00,?{70}}. */
    @Test
    void readsSerializedPatternsWithGapsAndReversedParts() throws IOException, ClassNotFoundException {
        assertSerialized(
                "582bc64",
                "01000111" + "?".repeat(1496) + "01000111",
                "0xE24",
                "???00?1" + "?".repeat(70),
                "0x1ACFFC1D");
    }

    /** From this release on, a pattern holds a gap of 256 bits or more as a count. */
    @Test
    void readsSerializedPatternsWithLongGaps() throws IOException, ClassNotFoundException {
        assertSerialized(
                "d48d3f2",
                "?".repeat(256) + "01000111",
                "1" + "?".repeat(255) + "0",
                "01000111" + "?".repeat(300) + "10101" + "?".repeat(257),
                "0x1ACFFC1D");
    }

    private static void assertSerialized(String release, String... patterns)
            throws IOException, ClassNotFoundException {
        Path file = RELEASED.resolve(release).resolve("patterns.ser");
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            assertThat(in.readObject())
                    .isEqualTo(Stream.of(patterns).map(BitPattern::parse).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"317b8d4", "582bc64", "d48d3f2"})
    void aPatternFileGivesWhatItGaveInTheRelease(String release) throws IOException {
        Path folder = RELEASED.resolve(release);
        assertThat(Run.find("-f", folder.resolve("patterns.txt"), Run.ROOT.resolve("samples/blocks.bz2"))
                        .lines())
                .isEqualTo(Files.readAllLines(folder.resolve("matches.txt")));
    }
}
