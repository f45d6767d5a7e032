package dev.bitsift.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.bench.peers.ShiftRegister;
import dev.bitsift.verify.Oracle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarnessTest {
    @Test
    void aRoundInTheCacheHasManyPatternsAndEachOccurs() throws IOException {
        List<Job> jobs = Search.of(32).jobs();
        assertThat(jobs.stream().map(Job::patterns).distinct()).hasSize(48);
        assertThat(jobs.stream().map(Job::text).distinct()).hasSize(1);
        assertThat(jobs).allMatch(job -> job.matches() > 0);
    }

    @ParameterizedTest
    @CsvSource({"1777777, 1", "12000001, 2"})
    void aTextOfAnyLengthFillsWholeRounds(int bytes, int rounds) throws IOException {
        List<Integer> ends = new ArrayList<>(List.of(0));
        Search.of(32).in(50, bytes).jobs().forEach(job -> ends.add(ends.get(ends.size() - 1) + job.text().length));
        assertThat(ends).contains(Search.ROUND_BYTES).endsWith(rounds * Search.ROUND_BYTES);
    }

    @ParameterizedTest
    @CsvSource({
        "1x7, 0",
        "40x3, 0",
        "40x20, 0",
        "5x64, 0",
        "5x65, 0",
        "3x20, 2",
        "0x00+0b101, 0",
        "0x0?1+0x1?0, 0",
        "0x01/?{130}/0x00/?{9}/0b0?1, 1"
    })
    void theRightCountIsTheOracles(String spec, int errors) {
        Workload text = Workload.random(90, 500, 1);
        byte[] bits = Workload.unpacked(text.text());
        List<String> set = new Patterns(spec).in(text, 1);
        long expected = set.stream()
                .mapToLong(pattern -> Oracle.find(pattern, bit -> bits[(int) bit] == 1, bits.length, errors).length)
                .sum();
        assertThat(Counts.of(set, errors, false, text.bytes())).isPositive().isEqualTo(expected);
    }

    @Test
    void aPacketThatMustMatchByChanceIsSkipped() {
        assertThatThrownBy(() -> new Traffic(64, List.of("101"), 0, false))
                .isInstanceOf(Skipped.class)
                .hasMessageContaining("by chance");
    }

    @Test
    void aPlantedPatternIsFound() {
        String sync = Finders.binary("0x1ACFFC1D");
        assertThat(new ShiftRegister(sync)
                        .count(Workload.random(50, 100_000, 1)
                                .plant(List.of(sync))
                                .bytes()))
                .isEqualTo(16);
    }

    @Test
    void generatedDataLooksLikeItsKind() {
        assertThat(new String(RealisticData.text(1).bytes(), 0, 10_000, StandardCharsets.US_ASCII))
                .matches("[A-Z][A-Za-z ,.\\n]+");
        double black = BitSet.valueOf(RealisticData.bitmap(1).bytes()).cardinality() / (8.0 * Search.ROUND_BYTES);
        assertThat(black).isBetween(0.03, 0.15);
    }

    @Test
    void aRangeOfPatternsHasEachValueOfItsLastByte() {
        Workload unused = Workload.random(50, 1, 1);
        assertThat(new Patterns("0xA0FE..FF+0b1/?{2}/0b0").in(unused, 1))
                .containsExactly("1010000011111110", "1010000011111111", "1??0");
        assertThatThrownBy(() -> new Patterns("0x08..01").in(unused, 1)).hasMessageContaining("ends before it begins");
    }

    @Test
    void fillRepeatsItsBytesAndHoldsEachPatternOnce() throws IOException {
        List<Job> jobs = Search.of(Map.of("patterns", "0xAAAAAAAA2D01..08", "text", "0xAA55"))
                .jobs(Search.CACHED_BYTES);
        assertThat(jobs).allMatch(job -> job.matches() == 8 && job.text().length == Search.CACHED_BYTES);
        assertThat(jobs.get(0).text()).startsWith(0xAA, 0x55, 0xAA, 0x55);
    }
}
