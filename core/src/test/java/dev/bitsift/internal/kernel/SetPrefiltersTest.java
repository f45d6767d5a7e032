package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetPrefiltersTest {
    private static List<Needle> random(int members, int m) {
        Bits bits = Bits.of(Texts.randomBytes(members * m, m), 0, members * m, false);
        return LongStream.range(0, members)
                .mapToObj(i -> Needle.of(bits.narrow(i * m, i * m + m)))
                .toList();
    }

    private static List<Kernel> kernels(List<Needle> needles, boolean lsbFirst) {
        SetProbes.Layout layout = probes(needles, lsbFirst);
        PairShiftOr shiftOr = new PairShiftOr(layout.verifier());
        return List.of(shiftOr, new SetProbes(layout, shiftOr));
    }

    private static SetProbes.Layout probes(List<Needle> needles, boolean lsbFirst) {
        return SetProbes.Layout.of(PairShiftOr.Layout.of(new Pairs(needles, lsbFirst)));
    }

    private static List<Integer> candidates(Kernel kernel, Bits text, int from, int to) {
        List<Integer> candidates = new ArrayList<>();
        for (int at = from; at < to && (at = kernel.find(text, at, to)) < to; at++) {
            candidates.add(at);
        }
        return candidates;
    }

    @Test
    void everyStrideFindsEveryMatchUpToTheEdges() {
        Random random = new Random(1);
        byte[] bytes = Texts.randomBytes(300, 2);
        for (int m = 1; m < 100; m++) {
            boolean lsbFirst = random.nextBoolean();
            Bits text = m % 3 == 0
                    ? Bits.of(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), lsbFirst)
                    : Bits.of(bytes, 0, bytes.length, lsbFirst);
            long last = text.end() - m;
            List<Needle> needles = new ArrayList<>();
            List<Integer> matches = new ArrayList<>();
            for (long start : new long[] {random.nextInt(16), random.nextLong(last), last - random.nextInt(16)}) {
                Needle needle = Needle.of(text.narrow(start, start + m));
                needles.add(m % 4 == 0 ? needle.only(random.nextInt(4), m) : needle);
                matches.add((int) (start >>> 3));
            }
            for (Kernel kernel : kernels(needles, lsbFirst)) {
                for (int match : matches) {
                    for (int from = Math.max(0, match - 70); from <= match; from++) {
                        assertThat(kernel.find(text, from, match + 1)).isBetween(from, match);
                        assertThat(kernel.find(text, from, match)).isBetween(from, match);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 32, 3", "32, 32, 2", "8, 64, 6", "5, 500, 8"})
    void fewerAndLongerMembersAllowALongerStride(int members, int m, int stride) {
        assertThat(probes(random(members, m), false).stride()).isEqualTo(stride);
    }

    @ParameterizedTest
    @CsvSource({"8, 32", "32, 32", "1024, 32", "32, 24", "64, 64"})
    void randomTextPassesThemLessThanTwiceAKilobyte(int members, int m) {
        Bits text = Bits.of(Texts.randomBytes(200_000, -1), 0, 200_000, false);
        for (Kernel kernel : kernels(random(members, m), false)) {
            assertThat(candidates(kernel, text, 0, 199_990)).hasSizeLessThan(400);
        }
    }

    @Test
    void theLargestBufferEndsLikeAnyOther(@TempDir Path folder) throws IOException {
        byte[] tail = Texts.randomBytes(200, 3);
        Bits small = Bits.of(tail, 0, tail.length, false);
        int before = Integer.MAX_VALUE - tail.length;
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("sparse").toFile(), "rw")) {
            file.seek(before);
            file.write(tail);
            Bits large = Bits.of(file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, Integer.MAX_VALUE), false);
            for (int m = 4; m < 100; m += 4) {
                int to = (int) ((small.end() - m) >>> 3) + 1;
                Needle last = Needle.of(small.narrow(small.end() - m, small.end()));
                for (Needle needle : List.of(last, last.inverted())) {
                    for (Kernel kernel : kernels(List.of(needle), false)) {
                        for (int from = 100; from < to; from++) {
                            assertThat(kernel.find(large, before + from, before + to) - before)
                                    .isEqualTo(kernel.find(small, from, to));
                        }
                    }
                }
            }
        }
    }
}
