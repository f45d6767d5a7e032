package dev.bitsift.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.bench.run.Cell;
import dev.bitsift.bench.run.Jmh;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** JMH ignores a parameter that a class lacks, and runs every default of one that is left out. */
public class CellsTest {
    @Test
    void everyCellOfEverySuiteIsOneRun() throws IOException {
        for (Suite suite : List.of(
                new EnginesSuite(),
                new FeaturesSuite(),
                new FramesSuite(),
                new HeadlineSuite(),
                new LatencySuite(),
                new PaperSuite(),
                new PeersSuite(),
                new WordSizesSuite(),
                new WorstCaseSuite())) {
            assertEachIsOneRun(Suite.cells(suite.sheets()));
        }
    }

    public static void assertEachIsOneRun(List<Cell> cells) throws IOException {
        List<BenchmarkListEntry> benchmarks;
        try (InputStream list = BenchmarkList.class.getResourceAsStream(BenchmarkList.BENCHMARK_LIST)) {
            benchmarks = BenchmarkList.readBenchmarkList(list);
        }
        assertThat(cells).isNotEmpty();
        for (Cell cell : cells) {
            if (cell instanceof Jmh jmh) {
                Map<String, String[]> defaults = benchmarks.stream()
                        .filter(benchmark -> benchmark.getUsername().endsWith("." + jmh.benchmark()))
                        .findFirst()
                        .orElseThrow()
                        .getParams()
                        .get();
                assertThat(defaults.keySet())
                        .as(cell.name())
                        .containsAll(jmh.parameters().keySet());
                defaults.forEach((name, values) -> assertThat(
                                values.length == 1 || jmh.parameters().containsKey(name))
                        .as("%s sets %s", cell.name(), name)
                        .isTrue());
            }
        }
    }
}
