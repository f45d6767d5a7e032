package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.util.List;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts one pattern an operation, taking several in turn, and checks every count. */
@State(Scope.Thread)
public class SearchBenchmark {
    /** The engine name that stands for the baseline. */
    public static final String SHIFT_REGISTER = "SHIFT_REGISTER";

    private static final int PATTERN_BITS = 48;
    static final int PATTERNS = Workload.DISTINCT_BYTES / Workload.DEFAULT_BYTES;

    @Param("SIMD")
    public String engine = "";

    private final LongSupplier[] searches = new LongSupplier[PATTERNS];
    private final long[] expected = new long[PATTERNS];

    @Setup
    public void prepare() {
        Workload workload = Workload.random(50, Workload.DEFAULT_BYTES, 1);
        BitText text = workload.text();
        List<String> patterns = workload.patterns(PATTERN_BITS, PATTERNS, 1);
        for (int i = 0; i < PATTERNS; i++) {
            ShiftRegister register = new ShiftRegister(patterns.get(i));
            expected[i] = register.count(workload.bytes());
            if (engine.equals(SHIFT_REGISTER)) {
                searches[i] = () -> register.count(workload.bytes());
            } else {
                BitFinder finder = Finders.warm(Finders.builder(patterns.get(i), Engine.valueOf(engine)));
                searches[i] = () -> finder.count(text);
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(PATTERNS)
    public long count() {
        long total = 0;
        for (int i = 0; i < PATTERNS; i++) {
            total += Stopwatch.check(engine, expected[i], searches[i].getAsLong());
        }
        return total;
    }
}
