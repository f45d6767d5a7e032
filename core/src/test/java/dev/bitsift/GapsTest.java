package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time and memory follow a pattern's fixed bits. The searches here take under a second, or minutes if they walk the gaps. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GapsTest {
    private static BitFinder.Builder besideFiveWords(String pattern) {
        return Texts.builder(pattern, "0x1ACFFC1D", "0x352EF853", "0x7CD215D8", "0xFE6B2840", "0x930B51DE")
                .engine(Engine.SCALAR);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aThousandGappedPatternsTakeLittleMemory(int maxErrors) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        List<BitPattern> patterns = IntStream.range(0, 1024)
                .mapToObj(i -> BitPattern.parse("0x" + (1000 + i) + ",?{1000000},0b101"))
                .toList();
        BitFinder.builder(patterns)
                .engine(Engine.SCALAR)
                .maxErrors(maxErrors)
                .build()
                .newStream(MatchHandler.IGNORE);
        // One bit for each position would be 128 MB.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(32_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x47,?{256},0x47       | 0x47       | 64   | 47
            ?{300}                 | 0x         | 75   | ''
            0b1,?{999},0b0?1,?{1}  | 0b1        | 999  | 0?1?
            ?{1000},lsb:0x1        | 0x         | 250  | 8
            """)
    void theStringFormSpellsAGapOut(String source, String head, int wildcards, String tail) {
        BitPattern pattern = BitPattern.parse(source);
        assertThat(pattern).hasToString(head + "?".repeat(wildcards) + tail);
        assertThat(BitPattern.parse(pattern.toString())).isEqualTo(pattern).hasSameHashCodeAs(pattern);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aSetLeapsOverAGapInMemory(int maxErrors) {
        BitText zeros = BitText.wrap(new byte[500_000]);
        BitFinder finder =
                besideFiveWords("0x00,?{1000000},0x00").maxErrors(maxErrors).build();
        assertThat(finder.count(zeros)).isEqualTo(zeros.length() - 1_000_015);
    }

    /** Where the first piece is common a match is nearly always open, and where it is rare none is. */
    @ParameterizedTest
    @CsvSource({"0xB8, 0", "0xB8, 1", "0xB8C4D2E1F0, 0", "0xB8C4D2E1F0, 1"})
    void aStreamDoesNotSearchAGapAgainForEachChunk(String piece, int maxErrors) {
        byte[] bytes = Texts.randomBytes(1_000_000, 1);
        System.arraycopy(new byte[] {0x1A, (byte) 0xCF, (byte) 0xFC, 0x1D}, 0, bytes, 900_000, 4);
        BitText text = BitText.wrap(bytes);
        BitFinder finder = besideFiveWords(piece + ",?{500000},0x47,?{500000},0b1")
                .maxErrors(maxErrors)
                .build();
        BitStream stream = finder.newStream(MatchHandler.IGNORE);
        for (long at = 0; at < text.length(); at += 16) {
            stream.feed(text, at, at + 16);
        }
        stream.finish();
        assertThat(stream.count()).isPositive().isEqualTo(finder.count(text));
    }

    @Test
    void aMatchIsReportedAsSoonAsNothingBeforeItIsOpen() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            String text = Texts.random(12_000, round);
            List<String> patterns = new ArrayList<>();
            for (int i = 2 + random.nextInt(6); i > 0; i--) {
                int start = random.nextInt(8000);
                String piece = text.substring(start, start + 7 + random.nextInt(8));
                patterns.add(
                        switch (random.nextInt(4)) {
                            case 0 -> text.substring(start, start + random.nextInt(3000) + 9) + "1";
                            case 1 -> piece + "?".repeat(random.nextInt(3000)) + "10";
                            default -> piece;
                        });
            }
            new Rules(patterns, round % 4 == 0 ? 1 : 0, round % 5 == 0 ? 3 : 1, round % 3 != 0).check(text, random);
        }
    }

    private record Rules(List<String> patterns, int maxErrors, int alignment, boolean overlapping) {
        void check(String text, Random random) {
            List<String> found = new ArrayList<>();
            BitStream stream = Texts.builder(patterns.toArray(new String[0]))
                    .engine(Engine.SCALAR)
                    .maxErrors(maxErrors)
                    .alignment(alignment)
                    .overlapping(overlapping)
                    .build()
                    .newStream((offset, pattern, inverted, errors) -> found.add(offset + ":" + pattern));
            BitText bits = Texts.of(text);
            for (int at = 0; at < text.length(); ) {
                int to = Math.min(text.length(), at + random.nextInt(random.nextInt(5) == 0 ? 5000 : 700));
                stream.feed(bits, at, to);
                assertThat(found).isEqualTo(ready(text.substring(0, to)));
                at = to;
            }
        }

        /** The matches before the first that is open. */
        private List<String> ready(String text) {
            List<String> ready = new ArrayList<>();
            for (int start = 0, free = 0; start < text.length(); start += alignment) {
                for (int i = 0; i < patterns.size() && start >= free; i++) {
                    String pattern = patterns.get(i);
                    if (agreesSoFar(pattern, text, start)) {
                        if (start + pattern.length() > text.length()) {
                            return ready;
                        }
                        ready.add(start + ":" + i);
                        free = overlapping ? 0 : start + pattern.length();
                    }
                }
            }
            return ready;
        }

        private boolean agreesSoFar(String pattern, String text, int start) {
            int errors = 0;
            for (int i = 0; i < Math.min(pattern.length(), text.length() - start) && errors <= maxErrors; i++) {
                errors += pattern.charAt(i) != '?' && pattern.charAt(i) != text.charAt(start + i) ? 1 : 0;
            }
            return errors <= maxErrors;
        }
    }
}
