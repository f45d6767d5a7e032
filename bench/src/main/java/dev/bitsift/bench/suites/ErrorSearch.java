package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.util.ArrayList;
import java.util.List;

/** A search for one pattern of {@code m} bits with errors, in 500 kB of random bits. */
record ErrorSearch(int errors, int m, boolean bothPolarities) {
    String name() {
        return errors + (errors == 1 ? " error in " : " errors in ") + m + " bits"
                + (bothPolarities ? ", both polarities" : "");
    }

    /** GB/s of a shift register with a population count, then of each engine. */
    double[] speeds(long seed, Engine... engines) {
        System.err.println(name());
        Workload workload = Workload.random(50, Workload.DEFAULT_BYTES, seed);
        Race race = new Race(workload, workload.enoughPatterns(m, seed), pattern -> count(pattern, workload));
        List<Race.Entrant> entrants = new ArrayList<>();
        entrants.add(race.enter("shift register", pattern -> () -> count(pattern, workload)));
        for (Engine engine : engines) {
            entrants.add(
                    race.enter(engine.name(), pattern -> Finders.visiting(finder(pattern, engine), workload.text())));
        }
        race.run();
        return entrants.stream().mapToDouble(Race.Entrant::gigabytesPerSecond).toArray();
    }

    private BitFinder finder(String pattern, Engine engine) {
        return Finders.warm(Finders.builder(pattern, engine).maxErrors(errors).alsoInverted(bothPolarities));
    }

    private long count(String pattern, Workload workload) {
        ShiftRegister register = new ShiftRegister(pattern);
        return bothPolarities
                ? register.countBothPolarities(workload.bytes(), errors)
                : register.count(workload.bytes(), errors);
    }
}
