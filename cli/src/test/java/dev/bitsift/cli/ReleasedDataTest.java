package dev.bitsift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitPattern;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Release 0.1.0 (commit 317b8d4) wrote {@code patterns.ser} and {@code matches.txt}. Never write them again. */
class ReleasedDataTest {
    private static final Path RELEASED = Run.ROOT.resolve("cli/src/test/resources/released");

    @Test
    void readsThePatternsThatTheReleaseSerialized() throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(RELEASED.resolve("patterns.ser")))) {
            assertThat(in.readObject())
                    .isEqualTo(Stream.of(
                                    "0x1ACFFC1D",
                                    "1",
                                    "1111111111111",
                                    "01000111????????10?",
                                    "????0000????",
                                    "0x1ACFFC1D")
                            .map(BitPattern::parse)
                            .toList());
        }
    }

    @Test
    void aPatternFileGivesWhatItGaveInTheRelease() throws IOException {
        assertThat(Run.find("-f", RELEASED.resolve("patterns.txt"), Run.ROOT.resolve("samples/blocks.bz2"))
                        .lines())
                .isEqualTo(Files.readAllLines(RELEASED.resolve("matches.txt")));
    }
}
