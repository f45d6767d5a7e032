package dev.bitsift.bench.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.bench.harness.Workload;
import dev.bitsift.verify.Oracle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeersTest {
    @ParameterizedTest
    @CsvSource({"50, 1", "50, 8", "50, 15", "90, 20", "50, 64", "90, 65", "90, 140", "99, 500"})
    void everyBaselineCountsWhatTheOracleCounts(int zeros, int m) {
        Workload workload = Workload.random(zeros, 2000, 1);
        byte[] text = workload.bytes();
        byte[] unpacked = new byte[8 * text.length];
        for (int i = 0; i < unpacked.length; i++) {
            unpacked[i] = (byte) workload.text().bits(i, 1);
        }
        for (String pattern : workload.patterns(m, 8, 1)) {
            long expected = Oracle.find(pattern, text, unpacked.length).length;
            assertThat(new ShiftRegister(pattern).count(text)).isPositive().isEqualTo(expected);
            assertThat(new GibaraBits(text).search(pattern).getAsLong()).isEqualTo(expected);
            if (m >= IndexOfPasses.MIN_BITS) {
                byte[] bits = pattern.replace('0', '\0').replace('1', '\1').getBytes(ISO_8859_1);
                assertThat(new IndexOfPasses(pattern).count(IndexOfPasses.prepare(text)))
                        .isEqualTo(expected);
                assertThat(new Hash8(bits).count(unpacked)).isEqualTo(expected);
                assertThat(new ExtendedBom(bits).count(unpacked)).isEqualTo(expected);
            }
            long upright = Oracle.find(pattern, bit -> unpacked[(int) bit] == 1, unpacked.length, 3).length;
            assertThat(new ShiftRegister(pattern).count(text, 3)).isEqualTo(upright);
            String complement = pattern.replace('0', 'x').replace('1', '0').replace('x', '1');
            long inverted = Oracle.find(complement, bit -> unpacked[(int) bit] == 1, unpacked.length, 3).length;
            assertThat(new ShiftRegister(complement).countBothPolarities(text, 3))
                    .isEqualTo(upright + inverted);
        }
    }

    @Test
    void soDoesHyperscanForPatternsAndSets() throws Exception {
        Optional<Hyperscan> hyperscan = Hyperscan.compile();
        assumeTrue(hyperscan.isPresent(), "skipped: Hyperscan is not installed");
        Workload workload = Workload.random(90, 2000, 1);
        List<List<String>> sets = Stream.of(3, 20, 100)
                .flatMap(m -> Stream.of(workload.patterns(m, 1, 1), workload.patterns(m, 3, 2)))
                .toList();
        List<Long> expected = sets.stream()
                .map(set -> set.stream()
                        .mapToLong(pattern -> Oracle.find(pattern, workload.bytes(), 16_000).length)
                        .sum())
                .toList();
        try (Hyperscan.Driver driver = hyperscan.get().start(workload.bytes(), sets, 1)) {
            for (int turn = 0; turn < 2; turn++) {
                assertThat(driver.takeTurn().stream().map(Hyperscan.Result::matches))
                        .isEqualTo(expected);
            }
        }
    }
}
