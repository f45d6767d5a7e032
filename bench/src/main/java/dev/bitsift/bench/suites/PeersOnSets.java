package dev.bitsift.bench.suites;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.Hyperscan;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Exact sets of patterns, beside Hyperscan. */
final class PeersOnSets {
    private PeersOnSets() {}

    static Table measure(Optional<Hyperscan> hyperscan, long seed) throws IOException {
        Table table = table("patterns");
        Workload workload = Workload.random(50, Workload.DISTINCT_BYTES, seed);
        for (int m : List.of(32, 64)) {
            for (int count : List.of(8, 32, 1024)) {
                List<String> set = workload.patterns(m, count, seed);
                long matches = Finders.countOneByOne(set, workload.text());
                table.addAll(row(count + " of " + m + " bits", hyperscan, workload, set, matches));
            }
        }
        return table;
    }

    static Table table(String corner) {
        return new Table(corner, "matches", "bitsift", "scalar engine", "Hyperscan, best", "bitsift / Hyperscan");
    }

    /** One row of {@link #table}. */
    static List<Object> row(
            String name, Optional<Hyperscan> hyperscan, Workload workload, List<String> set, long matches)
            throws IOException {
        System.err.println(name);
        Race race = Race.ofOne(workload, matches);
        List<Race.Entrant> ours = Stream.of(Engine.AUTO, Engine.SCALAR)
                .map(engine -> race.enterOne(
                        engine.name(), Finders.visiting(Finders.warm(Finders.builder(set, engine)), workload.text())))
                .toList();
        double peer = race.runBeside(hyperscan, List.of(set)).best();
        double auto = ours.get(0).gigabytesPerSecond();
        return List.of(name, matches, auto, ours.get(1).gigabytesPerSecond(), peer, auto / peer);
    }
}
