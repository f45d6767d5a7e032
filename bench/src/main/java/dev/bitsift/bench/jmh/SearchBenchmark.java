package dev.bitsift.bench.jmh;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts one pattern an operation, taking several in turn, and checks every count. */
@State(Scope.Thread)
public class SearchBenchmark {
    /** The engine name that stands for the baseline. */
    public static final String SHIFT_REGISTER = "SHIFT_REGISTER";

    static final int PATTERNS = Workload.DISTINCT_BYTES / Workload.DEFAULT_BYTES;

    @Param("SIMD")
    public String engine = "";

    @Param("AUTO")
    public String algorithm = "";

    /** 0 for the default algorithm. */
    @Param("0")
    public int k;

    @Param("48")
    public int m;

    /** A share of zeros in percent, or {@code @} and a file. */
    @Param("50")
    public String input = "";

    private final LongSupplier[] searches = new LongSupplier[PATTERNS];
    private final long[] expected = new long[PATTERNS];

    public static Workload workload(String input) throws IOException {
        return input.startsWith("@")
                ? Workload.read(Path.of(input.substring(1)))
                : Workload.random(Integer.parseInt(input), Workload.DEFAULT_BYTES, 1);
    }

    @Setup
    public void prepare() throws IOException {
        Workload workload = workload(input);
        BitText text = workload.text();
        List<String> patterns = workload.patterns(m, PATTERNS, 1);
        for (int i = 0; i < PATTERNS; i++) {
            ShiftRegister register = new ShiftRegister(patterns.get(i));
            expected[i] = register.count(workload.bytes());
            if (engine.equals(SHIFT_REGISTER)) {
                searches[i] = () -> register.count(workload.bytes());
            } else {
                BitFinder.Builder builder = Finders.builder(patterns.get(i), Engine.valueOf(engine))
                        .algorithm(Algorithm.valueOf(algorithm));
                BitFinder finder = Finders.warm(k == 0 ? builder : builder.blockSize(k));
                searches[i] = () -> finder.count(text);
            }
        }
    }

    @Benchmark
    @org.openjdk.jmh.annotations.OperationsPerInvocation(PATTERNS)
    public long count() {
        long total = 0;
        for (int i = 0; i < PATTERNS; i++) {
            total += Stopwatch.check(engine, expected[i], searches[i].getAsLong());
        }
        return total;
    }
}
