package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A parallel task holds a limited number of matches, and the search resumes at the offset where it stopped. So it must
 * not stop between two patterns that match at one offset.
 */
class FullTaskTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void patternsThatMatchAtOneOffsetAreEachReportedOnce(int patterns, @TempDir Path folder) throws IOException {
        byte[] ones = new byte[5000];
        Arrays.fill(ones, (byte) -1);
        BitFinder finder = Texts.builder(Collections.nCopies(patterns, "1111").toArray(String[]::new))
                .engine(Engine.SCALAR)
                .build();
        long[] next = {0};
        MatchHandler inOrder = (offset, pattern, inverted, errors) -> offset * patterns + pattern == next[0]++;
        long bits = 8L * ones.length;
        try (FileChannel file = FileChannel.open(Files.write(folder.resolve("ones"), ones))) {
            finder.scanParallel(file, BitOrder.MSB_FIRST, 0, bits, Runnable::run, 2, inOrder);
        }
        assertThat(next[0]).as("matches up to the first that is out of order").isEqualTo(patterns * (bits - 3));
    }
}
