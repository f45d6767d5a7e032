package dev.bitsift.verify.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Variant;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Cuts that a {@link Sweep} meets only now and then, most because they lie far into a search. These texts are so plain that
 * the answers need no oracle, and so every offset can be tried.
 */
@Tag("slow")
class RareCutsTest {
    private static final String MARK = Long.toBinaryString(0x9E3779B97F4A7C15L);
    private static final int NEAR_BITS = 64;

    private static BitFinder warm(Variant variant, List<String> patterns) {
        BitFinder finder = variant.finder(patterns, Rules.DEFAULT);
        if (variant.engine() == Engine.SIMD) {
            finder.warmUp();
        }
        return finder;
    }

    @ParameterizedTest
    @CsvSource({"SCALAR, 20, 1", "SCALAR, 70, 1", "SCALAR, 20, 2", "SIMD, 20, 1"})
    void aRunMatchesAtEveryBit(Engine engine, int length, int copies) {
        byte[] ones = new byte[1 << 20];
        Arrays.fill(ones, (byte) -1);
        BitText text = BitText.wrap(ones);
        BitFinder finder = warm(Variant.of(engine), Collections.nCopies(copies, "1".repeat(length)));
        long[] visited = {0};
        finder.forEach(text, offset -> visited[0]++);
        assertThat(List.of(visited[0], finder.count(text))).containsOnly(copies * (text.length() - length + 1));
    }

    /** Most cuts lie between bytes, so the match starts at the first bit of one, or at the last. */
    @ParameterizedTest
    @CsvSource({"SCALAR, AUTO, 0, 21, 0", "SCALAR, AUTO, 0, 21, 7", "SIMD, NAIVE, 8, 18, 0"})
    void aLoneMatchIsFoundFromEitherSide(Engine engine, Algorithm algorithm, int k, int largestExponent, int shift) {
        int middle = 4 << largestExponent;
        int at = middle + shift;
        byte[] planted = Storage.pack("0".repeat(shift) + MARK, BitOrder.MSB_FIRST);
        BitText text = BitText.wrap(ByteBuffer.allocate(middle / 4).put(middle / 8, planted));
        BitFinder finder = warm(new Variant(engine, algorithm, k), List.of(MARK));
        for (int power = 4 * NEAR_BITS; power <= 1 << largestExponent; power *= 2) {
            IntStream lost = Stream.concat(Stream.of(power), Cuts.sums(power).stream())
                    .flatMapToInt(cut -> IntStream.rangeClosed(cut - NEAR_BITS, cut + NEAR_BITS))
                    .filter(distance -> finder.indexOf(text, at - distance, text.length()) != at
                            || finder.lastIndexOf(text, 0, at + MARK.length() + distance) != at);
            assertThat(lost).isEmpty();
        }
    }

    /** The second copy shares its first bit with the first, which a split must look back far enough to see. */
    @Test
    void withoutOverlapASplitSeesAMatchThatReachesOneBitIntoIt(@TempDir Path folder) throws IOException {
        for (int length = 3; length <= 33; length++) {
            String tail = "0".repeat(length - 2) + "1";
            BitFinder finder = Variant.of(Engine.SCALAR).finder(List.of("1" + tail), new Rules(0, 1, false, false));
            byte[] bytes = Storage.pack("0".repeat(65 - length) + "1" + tail + tail, BitOrder.MSB_FIRST);
            try (FileChannel file = FileChannel.open(Files.write(folder.resolve("text"), bytes))) {
                assertThat(finder.scanSplit(file, BitOrder.MSB_FIRST, 0, 8, MatchHandler.IGNORE))
                        .isOne();
                assertThat(finder.scanSplit(file, BitOrder.MSB_FIRST, 8, bytes.length, MatchHandler.IGNORE))
                        .isZero();
            }
        }
    }
}
