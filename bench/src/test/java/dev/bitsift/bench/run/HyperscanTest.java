package dev.bitsift.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.verify.Oracle;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class HyperscanTest {
    private static final Workload TEXT = Workload.random(70, 20_000, 1);

    @BeforeEach
    void needsHyperscan() throws Exception {
        try {
            assertThat(Hyperscan.version("128")).isNotEmpty();
        } catch (Skipped absent) {
            abort(absent.getMessage());
        }
    }

    /** The driver checks the count of every spelling that it tries. A short pattern rules some out, which leave it no byte. */
    @ParameterizedTest
    @CsvSource({"20, 1, 256, 6", "20, 3, 512, 6", "100, 1, 128, 6", "12, 3, 256, 4", "8, 1, 512, 2", "5, 1, 256, 1"})
    void everySpellingIsTriedAndCountsWhatTheOracleCounts(int m, int patterns, String bits, double spellings)
            throws Exception {
        Sample sample = measure(job(m, patterns, 0), bits);
        assertThat(sample.figures().get("spellings")).containsExactly(spellings);
        assertThat(sample.figures().get(Sample.SCORE)).isNotEmpty().allMatch(speed -> speed > 0);
    }

    @Test
    void aWrongCountIsAFailure() {
        assertThatThrownBy(() -> measure(job(20, 1, 1), "256")).hasMessageContaining("count is wrong");
    }

    @Test
    void itsVectorsAreNoWiderThanTheJvms() throws Exception {
        assertThat(Hyperscan.version("256")).doesNotContain("AVX512");
        assertThat(Hyperscan.version("128")).doesNotContain("AVX");
        // A narrower database is not enough, because the library would still run its widest code on it.
        boolean cpuIsWider = Hyperscan.version("512").contains("AVX512");
        assertThat(Hyperscan.version("256").contains("held to")).isEqualTo(cpuIsWider);
    }

    private static Job job(int m, int patterns, int surplus) {
        List<String> set = TEXT.patterns(m, patterns, 1);
        long matches = set.stream()
                .mapToLong(pattern -> Oracle.find(pattern, TEXT.bytes(), 8L * TEXT.bytes().length).length)
                .sum();
        return new Job(TEXT.bytes(), set, matches + surplus);
    }

    private static Sample measure(Job job, String vectorBits) throws Exception {
        try (CellProcess process = Hyperscan.start(List.of(job), vectorBits, Effort.SMOKE)) {
            assertThat(process.advance()).as("it waits for its turn").isTrue();
            assertThat(process.advance()).isFalse();
            return process.result();
        }
    }
}
