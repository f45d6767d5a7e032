package dev.bitsift.bench.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.run.Cell;
import dev.bitsift.bench.run.Samples;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.suites.CellsTest;
import dev.bitsift.bench.tables.Contender;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final String PERFORMANCE = "docs/performance.md";
    private static final List<Cell> CELLS = Contents.PARTS.stream()
            .flatMap(part -> Scores.cellsOf(part.table()).stream())
            .toList();

    @TempDir
    Path folder;

    @Test
    void everyCellIsOneRunAndIsQuoted() throws IOException {
        CellsTest.assertEachIsOneRun(CELLS);
        for (Contents.Part part : Contents.PARTS) {
            assertThat(ROOT.resolve(PERFORMANCE))
                    .content(StandardCharsets.UTF_8)
                    .contains("<!-- record:" + part.name() + " -->");
        }
    }

    @Test
    void thePagesAreWhatTheKeptRecordGives() throws IOException {
        assumeTrue(Files.exists(ROOT.resolve(RecordCommand.FILE)), "skipped: there is no record");
        Results results = Results.read(ROOT.resolve(RecordCommand.FILE));
        assertThat(CELLS).allMatch(results::has);
        for (String page : Pages.FILES) {
            assertThat(Files.readString(ROOT.resolve(page))).isEqualTo(Pages.filled(ROOT, page, results));
        }
    }

    @Test
    void theLossesComeFromTheRawResults() throws IOException {
        Results made = new Results(Map.of("CPU", "an: example"));
        made.put(Contender.BITSIFT.cell().apply(Search.of(24)), speeds(1.9, 2.0, 2.1));
        made.put(Contender.HYPERSCAN.cell().apply(Search.of(24)), speeds(8, 8, 8));
        made.put(Contender.BITSIFT.cell().apply(Search.of(20)), speeds(9, 9, 9));
        made.put(Contender.HYPERSCAN.cell().apply(Search.of(20)), speeds(8, 8, 8));
        made.write(folder.resolve("results.tsv"));
        Results read = Results.read(folder.resolve("results.tsv"));

        String page = fill(
                "a\n<!-- record:slower -->\nold\n<!-- /record -->\n<!-- record:machine -->\n<!-- /record -->\nz", read);
        assertThat(page.replaceAll(" +", " "))
                .startsWith("a\n")
                .contains("| 24 bits | 2.00 ± 1.82 | Hyperscan | 8.00 ± 0.00 | 0.250 | yes |", "CPU: an: example.")
                .doesNotContain("20 bits", "old")
                .endsWith("\nz");
        assertThat(fill(page, read)).isEqualTo(page);
    }

    @Test
    void aWrongMarkerIsRefused() {
        Results none = new Results(Map.of());
        assertThatThrownBy(() -> fill("<!-- record:speed -->\n<!-- /record -->", none))
                .hasMessageContaining("no block 'speed'");
        assertThatThrownBy(() -> fill("<!-- record:sets -->\nprose\n<!-- record:words -->\n<!-- /record -->", none))
                .hasMessageContaining("needs a <!-- /record -->");
    }

    private static Samples speeds(double a, double b, double c) {
        return new Samples(1, Map.of(Samples.SCORE, List.of(a, b, c)));
    }

    private String fill(String page, Results results) throws IOException {
        Files.writeString(folder.resolve("README.md"), page);
        return Pages.filled(folder, "README.md", results);
    }
}
