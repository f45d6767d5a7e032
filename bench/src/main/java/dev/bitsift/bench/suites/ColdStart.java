package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Fork;
import dev.bitsift.bench.harness.Stopwatch;

/** Run by {@link LatencySuite} in a new JVM. Reports the milliseconds of a build, a thousand calls, and a warm-up. */
public final class ColdStart {
    private ColdStart() {}

    public static void main(String[] args) {
        Packets packets = new Packets(Packets.USUAL_BYTES, 1000);
        BitText[] views = packets.views();
        long began = System.nanoTime();
        BitFinder finder =
                Finders.builder(Packets.SYNC, Engine.valueOf(args[0])).build();
        long built = System.nanoTime();
        for (BitText view : views) {
            Stopwatch.check(args[0], packets.syncOffset(), finder.indexOf(view));
        }
        long searched = System.nanoTime();
        finder.warmUp();
        Fork.report((built - began) / 1e6, (searched - built) / 1e6, (System.nanoTime() - searched) / 1e6);
    }
}
