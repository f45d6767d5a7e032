package dev.bitsift.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.Texts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The copies of the loops read whole words without padding, so they must keep clear of the end of the array. */
class TextEndsTest {
    @ParameterizedTest
    @CsvSource({"NAIVE, 8", "NAIVE, 64", "HASH, 8", "HASH, 64", "SKIP, 8", "SKIP, 64", "BOYER_MOORE, 8"})
    void fillThatRunsToTheEndOfItsArray(Algorithm algorithm, int k) {
        BitFinder finder = Texts.builder("0".repeat(600) + "1")
                .algorithm(algorithm)
                .blockSize(k)
                .engine(Engine.SCALAR)
                .build();
        for (int size = 100; size < 200; size++) {
            byte[] bytes = new byte[size];
            assertThat(finder.findAll(BitText.wrap(bytes))).isEmpty();
            bytes[size - 1] = 1;
            assertThat(finder.findAll(BitText.wrap(bytes))).containsExactly(8L * size - 601);
        }
    }
}
