package dev.bitsift.bench.suites;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.jmh.DefaultSearch;
import dev.bitsift.bench.jmh.Peers;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Samples;
import dev.bitsift.bench.run.Score;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Named;
import java.util.List;
import picocli.CommandLine.Command;

/** The first question: how much faster are the engines than the usual loop? */
@Command(name = "engines", description = "Both engines beside a shift register, on 48 bits (20 seconds).")
public final class EnginesSuite extends Suite {
    @Override
    List<Sheet> sheets() {
        return List.of(new Sheet(
                "48-bit patterns in 250 kB of random bits, 48 in turn. JMH's own garbage, a few kB an iteration, is included.",
                EnginesSuite::table));
    }

    private static Table table(Scores scores) {
        Table table = new Table("search", "GB/s", "x shift register", "bytes allocated a search");
        Jmh register = cell(Jmh.speed(Peers.class).with("peer", Peers.Peer.SHIFT_REGISTER));
        Jmh count = cell(Jmh.speed(DefaultSearch.class).with("call", DefaultSearch.Call.COUNT));
        for (Named row : List.of(
                new Named("SHIFT_REGISTER", register),
                new Named("SCALAR", count.with("engine", Engine.SCALAR)),
                new Named("SIMD", count.with("engine", Engine.SIMD)))) {
            Score speed = scores.of(row.cell());
            double garbage = scores.of(row.cell(), Samples.GARBAGE).value() * Search.CACHED_BYTES;
            table.add(row.name(), speed, speed.over(scores.of(register)), garbage);
        }
        return table;
    }

    private static Jmh cell(Jmh contender) {
        return contender.with(Search.of(48)).withGarbage();
    }
}
