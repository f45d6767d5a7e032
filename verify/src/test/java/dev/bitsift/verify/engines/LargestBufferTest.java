package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Byte positions are ints, and nothing may overflow at the last of them. */
@Tag("slow")
class LargestBufferTest {
    @Test
    void everyVariantSearchesTheEndOfATwoGibibyteBuffer(@TempDir Path folder) throws IOException {
        byte[] tail = new byte[600];
        new Random(1).nextBytes(tail);
        BitText small = BitText.wrap(tail);
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("sparse").toFile(), "rw")) {
            file.seek(Integer.MAX_VALUE - tail.length);
            file.write(tail);
            BitText text = BitText.wrap(file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, Integer.MAX_VALUE));
            for (int m : new int[] {1, 3, 9, 32, 60, 140, 1200}) {
                String pattern = LongStream.range(small.length() - m, small.length())
                        .mapToObj(i -> "" + small.bits(i, 1))
                        .collect(Collectors.joining());
                for (Case tried : cases(pattern)) {
                    check(tried, small, text);
                }
            }
        }
    }

    private static List<Case> cases(String pattern) {
        Case plain = Case.of(pattern, "");
        return List.of(
                plain,
                plain.withRules(new Rules(1, 1, true, false)),
                plain.withPatterns(Collections.nCopies(6, pattern)));
    }

    private static void check(Case tried, BitText small, BitText text) {
        long start = text.length() - small.length();
        List<Match> expected = new ArrayList<>();
        Variant.of(Engine.SCALAR)
                .finder(tried.patterns(), tried.rules())
                .scan(
                        small,
                        (offset, pattern, inverted, errors) ->
                                expected.add(new Match(start + offset, pattern, inverted, errors)));
        Differential differential = new Differential(text, start, text.length(), expected);
        for (Variant variant : Variant.all()) {
            if (variant.offers(tried)) {
                assertThat(differential.disagreement(() -> variant.finder(tried.patterns(), tried.rules())))
                        .as("%s%n%s", variant, tried)
                        .isEmpty();
            }
        }
    }
}
