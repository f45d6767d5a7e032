package dev.bitsift.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bitsift.Algorithm;
import dev.bitsift.bench.harness.Workload;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shorter text than the paper's gives the same means, since the unit is reads for each byte. */
@Tag("slow")
class InspectionsTest {
    @ParameterizedTest
    @CsvSource({
        "50, 20, 0.05",
        "50, 100, 0.05",
        "50, 500, 0.05",
        "70, 60, 0.05",
        "70, 260, 0.05",
        "90, 60, 0.12",
        "90, 300, 0.12"
    })
    void countsAreNearThePublishedOnes(int zeros, int m, double tolerance) throws IOException {
        Workload workload = Workload.random(zeros, 20_000, 1);
        for (Algorithm algorithm : List.of(Algorithm.NAIVE, Algorithm.SKIP, Algorithm.HASH)) {
            double mean = Inspections.mean(
                    algorithm, workload.patterns(m, algorithm == Algorithm.NAIVE ? 100 : 500, 1), workload);
            double published = Inspections.published(algorithm, zeros, m);
            assertThat(mean).as(algorithm.name()).isCloseTo(published, within(Math.max(0.01, tolerance * published)));
        }
    }
}
