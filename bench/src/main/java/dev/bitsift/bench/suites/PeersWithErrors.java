package dev.bitsift.bench.suites;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Searches with errors, beside a shift register with a population count. */
final class PeersWithErrors {
    private static final List<ErrorSearch> SEARCHES = List.of(
            new ErrorSearch(4, 32, false),
            new ErrorSearch(4, 32, true),
            new ErrorSearch(1, 64, false),
            new ErrorSearch(8, 96, false),
            new ErrorSearch(4, 256, false));

    private static final int DMR_ERRORS = 4;
    private static final List<String> DMR_SYNCS = Stream.of(
                    "0x755FD7DF75F7",
                    "0xDFF57D75DF5D",
                    "0x7F7D5DD57DFD",
                    "0xD5D7F77FD757",
                    "0x77D55F7DFD77",
                    "0x5D577F7757FF",
                    "0xF7FDD5DDFD55",
                    "0x7DFFD5F55D5F",
                    "0xD7557F5FF7F5")
            .map(Finders::binary)
            .toList();

    private PeersWithErrors() {}

    static Table measure(long seed) {
        Table table = new Table("search", "bitsift", "scalar engine", "shift register", "bitsift / register");
        for (ErrorSearch search : SEARCHES) {
            add(table, search.name(), search.speeds(seed, Engine.AUTO, Engine.SCALAR));
        }
        add(table, DMR_ERRORS + " errors in DMR's nine 48-bit syncs", dmr(seed));
        return table;
    }

    private static void add(Table table, String name, double[] speeds) {
        table.add(name, speeds[1], speeds[2], speeds[0], speeds[1] / speeds[0]);
    }

    /** The shift register makes one pass for each sync. */
    private static double[] dmr(long seed) {
        System.err.println("DMR's syncs");
        Workload workload = Workload.random(50, Workload.DISTINCT_BYTES, seed).plant(DMR_SYNCS);
        LongSupplier register = () -> DMR_SYNCS.stream()
                .mapToLong(sync -> new ShiftRegister(sync).count(workload.bytes(), DMR_ERRORS))
                .sum();
        Race race = Race.ofOne(workload, register.getAsLong());
        List<Race.Entrant> entrants = new ArrayList<>(List.of(race.enterOne("shift register", register)));
        for (Engine engine : List.of(Engine.AUTO, Engine.SCALAR)) {
            entrants.add(race.enterOne(
                    engine.name(),
                    Finders.visiting(
                            Finders.warm(Finders.builder(DMR_SYNCS, engine).maxErrors(DMR_ERRORS)), workload.text())));
        }
        race.run();
        return entrants.stream().mapToDouble(Race.Entrant::gigabytesPerSecond).toArray();
    }
}
