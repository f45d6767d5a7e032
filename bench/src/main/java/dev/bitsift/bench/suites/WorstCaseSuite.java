package dev.bitsift.bench.suites;

import dev.bitsift.Engine;
import dev.bitsift.bench.jmh.WorstCase;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.tables.Features;
import dev.bitsift.bench.tables.Named;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Periodic texts, on which the paper's algorithms are quadratic. */
@Command(
        name = "worst-case",
        description = "Periodic text, with patterns that match everywhere or miss by a bit (4 minutes).")
public final class WorstCaseSuite extends Suite {
    @Override
    List<Sheet> sheets() {
        return List.of(
                sheet("count in 1.5 MB; AUTO", cell -> cell),
                sheet("The same on the scalar engine", cell -> cell.with("engine", Engine.SCALAR)),
                sheet("AUTO, in both polarities, which is a set", cell -> cell.with("inverted", true)));
    }

    private static Sheet sheet(String title, UnaryOperator<Jmh> setting) {
        List<Named> rows = Stream.of(WorstCase.Period.P1, WorstCase.Period.P2, WorstCase.Period.P25)
                .flatMap(period -> Stream.of(Features.periodic(period, true), Features.periodic(period, false)))
                .toList();
        return new Sheet(title, scores -> Features.worstCase(scores, rows, setting));
    }
}
