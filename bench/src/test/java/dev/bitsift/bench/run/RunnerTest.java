package dev.bitsift.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The runner, with real processes and the shortest of iterations. */
@Tag("slow")
class RunnerTest {
    private static final Effort BRIEF = new Effort(2, 1);
    private static final Table TABLE = Cases.parse("""
                    table a/b
                    all Fill.search way=SHIFT_REGISTER -wi=0 -i=3
                    column once
                    column again | show.times=2
                    row runs    | patterns=CCSDS
                    row fails   | patterns=NONSENSE
                    row skipped | OwnSearch.search k=0
                    """, "a", Map.of()).get(0);

    @Test
    void eachCellGetsItsJvmsAndOnlyAFailureIsReported() throws Exception {
        Results results = new Results();
        List<String> failures = new ArrayList<>();
        new Runner(BRIEF, results, (cell, cause) -> failures.add(cause.getMessage())).measure(TABLE, 2);

        List<Cell> cells = TABLE.cells();
        assertThat(cells).extracting(results::jvms).containsExactly(2, 2, 0, 0, 0, 0);
        assertThat(results.score(cells.get(1)).value())
                .isPositive()
                .isEqualTo(2 * results.score(cells.get(0)).value());
        assertThat(failures).singleElement().asString().startsWith("'NONSENSE' is no length");
    }

    @Test
    void aJvmPausesBeforeEachMeasuredIteration() throws Exception {
        try (CellProcess process = new CellProcess(Jvm.command(TABLE.cells().get(0), BRIEF))) {
            int pauses = 0;
            while (process.advance()) {
                pauses++;
            }
            assertThat(pauses).isEqualTo(3);
            assertThat(process.result().figures().get(Sample.SCORE)).hasSize(3);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPinnedProcessMayUseOneCpu() throws Exception {
        try (CellProcess process = new CellProcess(List.of("cat"))) {
            process.pin();
            assertThat(Files.readString(Path.of("/proc/" + process.pid() + "/status")))
                    .containsPattern("Cpus_allowed_list:\\s+\\d+\n");
        }
    }

    @Test
    void anotherLibraryReplacesThisOneAltogether() throws Exception {
        List<String> command = Jvm.command(new Cell(Map.of("jvm.library", "other.jar", "jvm.vectors", "256")), BRIEF);
        Path own = Path.of(BitFinder.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertThat(command).contains("-XX:UseAVX=2");
        assertThat(command.get(command.indexOf("-cp") + 1).split(File.pathSeparator, -1))
                .startsWith("other.jar")
                .doesNotContain(own.toString())
                .noneMatch(entry -> entry.matches(".*(simd[/\\\\]target|bitsift-simd).*"));
    }
}
