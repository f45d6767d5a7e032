package dev.bitsift.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.run.Results;
import dev.bitsift.bench.run.Sample;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Table TABLE = Cases.parse("""
                    table a/b
                    column new | New
                    column old | Old
                    ratio new / old | at least 0.9
                    row first  | m=1
                    row second | m=2
                    row third  | m=3 | without old
                    """, "a", Map.of()).get(0);

    private final Results results = new Results();
    private final Report report = new Report(results, false);

    @Test
    void aRatioBelowItsFloorIsMarkedAndListed() {
        add("New -p m=1", "8.9");
        add("Old -p m=1", "10");
        add("New -p m=2", "9");
        add("Old -p m=2", "10");
        add("New -p m=3", "1");
        assertThat(text(report.grid(TABLE)))
                .contains(
                        "| first | 8.90 | 10.0 | LOW 0.890 |",
                        "| second | 9.00 | 10.0 | 0.900 |",
                        "| third | 1.00 | - | - |");
        assertThat(text(report.lowRatios(List.of(TABLE))))
                .contains("| first | new ÷ old | 0.890 |")
                .doesNotContain("second", "third");
        assertThat(report.rowsBelowFloor(TABLE).rows())
                .extracting(Table.Row::label)
                .containsExactly("first");
    }

    /** The machine halves its speed between the two sides' third iterations, which halves only one of the medians. */
    @Test
    void aSlowSpellOfTheMachineIsNoLoss() {
        add("Old -p m=1", "10 10 10 5 5");
        add("New -p m=1", "10 10 5 5 5");
        assertThat(text(report.grid(TABLE))).contains("| first | 5.00 ± 2.50 | 10.0 ± 2.5 | 1.00 ± 0.00 |");
    }

    @Test
    void oneSlowJvmOfThreeIsNoLoss() {
        add("New -p m=1", "5");
        add("Old -p m=1", "10");
        assertThat(report.lowRatios(List.of(TABLE)).isEmpty()).isFalse();
        for (int jvm = 0; jvm < 2; jvm++) {
            add("New -p m=1", "10");
            add("Old -p m=1", "10");
        }
        assertThat(report.lowRatios(List.of(TABLE)).isEmpty()).isTrue();
    }

    @Test
    void anUnsteadyFigureIsNotPublished() {
        add("New -p m=3", "1 4 9");
        assertThat(text(report.grid(TABLE))).contains("| third | 4.00 ± 4.00 |");
        assertThat(text(new Report(results, true).grid(TABLE))).contains("| third | unsteady | - | - |");
    }

    private void add(String cell, String iterations) {
        results.add(cell, Sample.parse(List.of(Sample.SCORE + " " + iterations)));
    }

    private static String text(Grid grid) {
        return grid.markdown().replaceAll(" +", " ");
    }
}
