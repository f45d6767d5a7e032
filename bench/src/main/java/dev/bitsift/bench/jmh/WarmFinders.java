package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Skipped;
import java.util.HashSet;
import java.util.Set;

/** Builds and warms a trial's finders, and says in JMH's output what they run. */
final class WarmFinders {
    private final Set<String> said = new HashSet<>();

    BitFinder of(BitFinder.Builder builder, Engine engine) {
        BitFinder finder;
        try {
            finder = builder.engine(engine).build();
        } catch (UnsupportedOperationException noVectors) {
            throw new Skipped(String.valueOf(noVectors.getMessage()));
        }
        finder.warmUp();
        if (engine != Engine.AUTO && finder.engine() != engine) {
            throw new Skipped(engine + " was asked for, but this would run " + finder.describe());
        }
        if (said.add(finder.describe())) {
            System.err.println("[" + finder.describe() + "]");
        }
        return finder;
    }
}
