package dev.bitsift.bench.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.run.Results;
import dev.bitsift.bench.run.Sample;
import dev.bitsift.bench.suites.Parts;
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

    @TempDir
    Path folder;

    @Test
    void everyTableIsQuoted() throws IOException {
        for (Table table : Cases.of("record", Map.of())) {
            assertThat(ROOT.resolve(PERFORMANCE))
                    .content(StandardCharsets.UTF_8)
                    .contains("<!-- record:" + table.part() + " -->");
        }
    }

    @Test
    void thePagesAreWhatTheKeptRecordGives() throws IOException {
        assumeTrue(Files.exists(ROOT.resolve(RecordCommand.FILE)), "skipped: there is no record");
        RecordFile record = RecordFile.read(ROOT.resolve(RecordCommand.FILE));
        assertThat(record.lacking()).isEmpty();
        // A cell that was changed in cases.txt would otherwise drop out of the pages unnoticed.
        assertThat(record.results().samples().keySet())
                .isSubsetOf(Cases.of("record", Map.of()).stream()
                        .flatMap(table -> table.cells().stream())
                        .map(Cell::name)
                        .toList());
        for (String page : Pages.FILES) {
            assertThat(Files.readString(ROOT.resolve(page))).isEqualTo(Pages.filled(ROOT, page, record));
        }
    }

    @Test
    void anInterruptedRecordSaysWhatItLacks() throws IOException {
        List<Table> sets = Parts.chosen(Cases.of("record", Map.of()), List.of(), List.of("sets"));
        List<String> cells = sets.get(0).cells().stream().map(Cell::name).toList();
        RecordFile made = new RecordFile(Map.of(), new Results());
        made.plan(sets, false);
        made.results().add(cells.get(0), speeds(1, 2, 3));
        made.write(folder.resolve("results.tsv"));

        RecordFile read = RecordFile.read(folder.resolve("results.tsv"));
        assertThat(read).isEqualTo(made);
        read.plan(sets, true);
        assertThat(read.lacking()).isEqualTo(cells.subList(1, cells.size()));
        read.plan(sets, false);
        assertThat(read.lacking()).containsExactlyInAnyOrderElementsOf(cells);
    }

    @Test
    void theLossesComeFromTheRawResults() throws IOException {
        RecordFile made = new RecordFile(Map.of("CPU", "an: example"), new Results());
        made.results().add("DefaultSearch.search -p patterns=24", speeds(1.9, 2.0, 2.1));
        made.results().add("Hyperscan -p patterns=24", speeds(8, 8, 8));
        made.results().add("DefaultSearch.search -p patterns=16", speeds(9, 9, 9));
        made.results().add("Hyperscan -p patterns=16", speeds(8, 8, 8));
        made.write(folder.resolve("results.tsv"));
        RecordFile read = RecordFile.read(folder.resolve("results.tsv"));

        String page = fill(
                "a\n<!-- record:slower -->\nold\n<!-- /record -->\n<!-- record:machine -->\n<!-- /record -->\nz", read);
        assertThat(page.replaceAll(" +", " "))
                .startsWith("a\n")
                .contains("| 24 bits | 2.00 ± 0.10 | Hyperscan | 8.00 ± 0.00 | 0.250 | yes |", "CPU: an: example.")
                .doesNotContain("16 bits", "old")
                .endsWith("\nz");
        assertThat(fill(page, read)).isEqualTo(page);
    }

    @Test
    void anUnsteadyFigureIsToldFromAnAbsentOneAndStillCountsAsALoss() throws IOException {
        RecordFile made = new RecordFile(Map.of(), new Results());
        made.results().add("DefaultSearch.search -p patterns=24", speeds(1, 2, 5));
        made.results().add("Hyperscan -p patterns=24", speeds(8, 8, 8));
        made.results().add("DefaultSearch.search -p patterns=16", speeds(9, 9, 9));
        String page = fill("<!-- record:lengths -->\n<!-- /record -->\n<!-- record:slower -->\n<!-- /record -->", made);
        assertThat(page.replaceAll(" +", " "))
                .contains(
                        "| 16 bits | 9.00 ± 0.00 | - | - |",
                        "| 24 bits | unsteady | 8.00 ± 0.00 | unsteady |",
                        "| 24 bits | unsteady | Hyperscan | 8.00 ± 0.00 | unsteady | yes |",
                        "A dash does not apply",
                        "An unsteady figure had");
    }

    @Test
    void aWrongMarkerIsRefused() {
        RecordFile none = new RecordFile(Map.of(), new Results());
        assertThatThrownBy(() -> fill("<!-- record:speed -->\n<!-- /record -->", none))
                .hasMessageContaining("no block 'speed'");
        assertThatThrownBy(() -> fill("<!-- record:sets -->\nprose\n<!-- record:words -->\n<!-- /record -->", none))
                .hasMessageContaining("needs a <!-- /record -->");
    }

    private static Sample speeds(double a, double b, double c) {
        return new Sample(Map.of(Sample.SCORE, List.of(a, b, c)));
    }

    private String fill(String page, RecordFile record) throws IOException {
        Files.writeString(folder.resolve("README.md"), page);
        return Pages.filled(folder, "README.md", record);
    }
}
