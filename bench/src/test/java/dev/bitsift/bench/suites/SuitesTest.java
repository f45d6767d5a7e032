package dev.bitsift.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.run.Hyperscan;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import picocli.CommandLine.Command;

/** JMH ignores a parameter that a class lacks, and runs every default of one that is left out. So the cells are checked. */
class SuitesTest {
    static Stream<Suite> suites() {
        return Stream.of(
                new SimpleSuites.Engines(),
                new SimpleSuites.Features(),
                new SimpleSuites.Frames(),
                new SimpleSuites.Codes(),
                new SimpleSuites.WorstCase(),
                new HeadlineSuite(),
                new LatencySuite(),
                new PaperSuite(),
                new PeersSuite(),
                new WordSizesSuite());
    }

    @ParameterizedTest
    @MethodSource("suites")
    @Tag("slow")
    void everyCellOfASuiteIsOneRun(Suite suite) throws Exception {
        assertEachCellIsOneRun(suite.tables());
        assertHelpNamesTheParts(suite, suite.tables());
    }

    /** These two commands need a clone, and their tables do not. */
    @ParameterizedTest
    @ValueSource(strings = {"compare", "record"})
    void everyCellOfTheOtherCommandsIsOneRun(String command) throws IOException {
        assertEachCellIsOneRun(Cases.of(command, Map.of()));
    }

    @Test
    void compareGivesBothLibrariesTheSameCaseAndMarksEveryTable() throws IOException {
        List<Table> tables = Cases.of("compare", Map.of("library", List.of("other.jar")));
        assertHelpNamesTheParts(new CompareSuite(), tables);
        for (Table table : tables) {
            Table.Ratio ratio = table.ratios().get(0);
            assertThat(ratio.floor()).hasValue(0.9);
            for (Table.Row row : table.rows()) {
                Cell own = table.cells(row).get(0);
                assertThat(table.cells(row).get(1).name()).isEqualTo(own.name() + " (jvm.library=other.jar)");
                // A ratio below 1 must be a loss, whether the figure is a speed or a time.
                Table.Column ours = own.jmhOptions().containsValue("avgt") ? ratio.divisor() : ratio.dividend();
                assertThat(ours.label()).isEqualTo("This tree");
            }
        }
    }

    @Test
    void partsAreChosenByName() throws IOException {
        List<Table> tables = Cases.of("features", Map.of());
        assertThat(Parts.chosen(tables, List.of("other"), List.of("sets", "other", "buffers")))
                .extracting(Table::part)
                .containsExactly("buffers", "sets");
        assertThat(Parts.chosen(tables, List.of(), List.of())).isEqualTo(tables);
        assertThatThrownBy(() -> Parts.chosen(tables, List.of("other"), List.of("weeks")))
                .hasMessage("--only: 'weeks' is none of buffers, errors, sets, other");
    }

    private static void assertHelpNamesTheParts(Suite suite, List<Table> tables) {
        List<String> parts = Stream.concat(tables.stream().map(Table::part), suite.otherParts().stream())
                .distinct()
                .toList();
        if (parts.size() > 1) {
            assertThat(suite.getClass().getAnnotation(Command.class).footer()[0])
                    .contains(parts);
        }
    }

    private static void assertEachCellIsOneRun(List<Table> tables) throws IOException {
        List<BenchmarkListEntry> benchmarks;
        try (InputStream list = BenchmarkList.class.getResourceAsStream(BenchmarkList.BENCHMARK_LIST)) {
            benchmarks = BenchmarkList.readBenchmarkList(list);
        }
        assertThat(tables).isNotEmpty();
        for (Cell cell :
                tables.stream().flatMap(table -> table.cells().stream()).toList()) {
            String name = Hyperscan.runs(cell) ? "DefaultSearch.search" : cell.benchmark();
            List<BenchmarkListEntry> modes = benchmarks.stream()
                    .filter(benchmark -> benchmark.getUsername().endsWith("." + name))
                    .filter(benchmark -> cell.setting("-bm")
                            .map(benchmark.getMode().shortLabel()::equals)
                            .orElse(true))
                    .toList();
            assertThat(modes).as(cell.name()).hasSize(1);
            Map<String, String[]> defaults = modes.get(0).getParams().get();
            assertThat(defaults.keySet())
                    .as(cell.name())
                    .containsAll(cell.parameters().keySet());
            defaults.forEach((parameter, values) -> assertThat(
                            values.length == 1 || cell.parameters().containsKey(parameter))
                    .as("%s sets %s", cell.name(), parameter)
                    .isTrue());
        }
    }
}
