package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Patterns;
import dev.bitsift.bench.harness.Workload;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Measures what one more finder costs in a warm JVM. The finder searches once, so that tables which are built on first
 * use count too.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Building extends Defaults {
    private static final int PATTERNS = 64;
    private static final int FINDERS = 10 * PATTERNS;

    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Heap {
        public long retainedBytes;
    }

    @Param({"32", "500"})
    public String patterns = "32";

    @Param("0")
    public int errors;

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    private final BitFinder.Builder[] builders = new BitFinder.Builder[PATTERNS];
    private final long[] matches = new long[PATTERNS];
    private final Workload packet = Workload.random(50, 256, 1);
    private final BitText text = packet.text();
    private int next;

    @Setup
    public void setUp() {
        for (int i = 0; i < PATTERNS; i++) {
            List<String> set = new Patterns(patterns).in(packet, i);
            builders[i] = Finders.builder(set).maxErrors(errors).engine(engine);
            matches[i] = Counts.of(set, errors, false, packet.bytes());
        }
        new WarmFinders().of(builders[0], engine);
    }

    @Benchmark
    @BenchmarkMode(Mode.AverageTime)
    public BitFinder build() {
        next = (next + 1) % PATTERNS;
        BitFinder finder = builders[next].build();
        Counts.check(matches[next], finder.count(text));
        return finder;
    }

    /** Its figure is {@code retainedBytes}, and not its time. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Fork(value = 1, jvmArgsPrepend = VECTORS, jvmArgsAppend = VECTORS)
    @Warmup(iterations = 1)
    @Measurement(iterations = 1)
    public void retained(Heap heap) {
        BitFinder[] finders = new BitFinder[FINDERS];
        long before = heapInUse();
        try {
            Arrays.setAll(finders, i -> build());
            heap.retainedBytes = (heapInUse() - before) / FINDERS;
        } finally {
            Reference.reachabilityFence(finders);
        }
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
