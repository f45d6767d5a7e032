package dev.bitsift.bench.suites;

import dev.bitsift.bench.run.Effort;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how long each cell is measured. */
public final class EffortOptions {
    @Option(names = "--long", description = "Five JVMs for each cell and longer iterations, for figures to publish.")
    private boolean longer;

    @Option(names = "--jvms", paramLabel = "N", description = "Measure each cell in this many JVMs.")
    private @Nullable Integer jvms;

    @Option(names = "--smoke", description = "Run each cell once. The counts are checked; the figures mean nothing.")
    private boolean smoke;

    public boolean isSmoke() {
        return smoke;
    }

    /** Returns a command's usual effort, as changed by the options. */
    public Effort appliedTo(Effort usual) {
        if (jvms != null && jvms < 1) {
            throw new IllegalArgumentException("--jvms is 1 or more, not " + jvms);
        }
        Effort chosen = longer ? Effort.LONG : usual;
        return smoke ? Effort.SMOKE : new Effort(jvms != null ? jvms : chosen.jvms(), chosen.millis());
    }
}
