package dev.bitsift.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.verify.Oracle;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HyperscanTest {
    @Test
    void countsWhatTheOracleCountsAndFailsOtherwise() throws Exception {
        assumeTrue(isInstalled(), "skipped: Hyperscan is not installed");
        Workload text = Workload.random(70, 20_000, 1);
        List<Job> jobs = Stream.of(12, 20, 100)
                .flatMap(m -> Stream.of(text.patterns(m, 1, 1), text.patterns(m, 3, 2)))
                .map(set -> new Job(
                        text.bytes(),
                        set,
                        set.stream()
                                .mapToLong(pattern -> Oracle.find(pattern, text.bytes(), 160_000).length)
                                .sum()))
                .toList();
        assertThat(Hyperscan.measure(jobs, new Effort(2, 0, 2, 1)).figures().get(Samples.SCORE))
                .hasSize(4)
                .allMatch(speed -> speed > 0);
        Job wrong = new Job(text.bytes(), jobs.get(0).patterns(), jobs.get(0).matches() + 1);
        assertThatThrownBy(() -> Hyperscan.measure(List.of(wrong), Effort.SMOKE))
                .hasMessageContaining("count is wrong");
    }

    private static boolean isInstalled() throws Exception {
        try {
            return !Hyperscan.version().isEmpty();
        } catch (Skipped absent) {
            return false;
        }
    }
}
