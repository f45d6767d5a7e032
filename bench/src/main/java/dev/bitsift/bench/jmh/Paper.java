package dev.bitsift.bench.jmh;

import dev.bitsift.Algorithm;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ExtendedBom;
import dev.bitsift.bench.peers.Hash8;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Repeats the paper's timing. An operation preprocesses one pattern and counts it in 4,000,000 bits, scalar and at k = 8. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Paper extends Defaults {
    /** The patterns of one invocation. Their 20 MB are more than a branch predictor learns. */
    public static final int BATCH = 40;

    public static final int MIN_BITS = 16;

    /** These are in the order of the paper's columns. The last two take one bit to a byte. */
    public enum Column {
        NAIVE,
        BOYER_MOORE,
        SKIP,
        HASH,
        HASH8,
        EBOM
    }

    @Param
    public Column algorithm = Column.SKIP;

    @Param({"20", "500"})
    public int m = 500;

    @Param("50")
    public int zeros = 50;

    @Param("40")
    public int patterns = BATCH;

    @Param("1")
    public long seed = 1;

    private BitText text = BitText.wrap(new byte[0]);
    private byte[] unpacked = {};
    private List<String> drawn = List.of();
    private long[] matches = {};
    private int next;

    @Setup
    public void setUp() {
        if (m < MIN_BITS || patterns < 1) {
            throw new Skipped("the experiment needs patterns, of " + MIN_BITS + " bits or more");
        }
        Workload workload = Workload.random(zeros, Workload.DEFAULT_BYTES, seed);
        text = workload.text();
        unpacked = Workload.unpacked(text);
        drawn = workload.patterns(m, patterns, seed);
        matches = drawn.parallelStream()
                .mapToLong(pattern -> Counts.of(List.of(pattern), 0, false, workload.bytes()))
                .toArray();
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public long buildAndCount() {
        long total = 0;
        for (int i = 0; i < BATCH; i++, next = (next + 1) % patterns) {
            total += Counts.check(matches[next], count(drawn.get(next)));
        }
        return total;
    }

    private long count(String pattern) {
        return switch (algorithm) {
            case HASH8 -> new Hash8(unpacked(pattern)).count(unpacked);
            case EBOM -> new ExtendedBom(unpacked(pattern)).count(unpacked);
            default ->
                Finders.builder(pattern, Engine.SCALAR)
                        .algorithm(Algorithm.valueOf(algorithm.name()))
                        .build()
                        .count(text);
        };
    }

    private static byte[] unpacked(String pattern) {
        return pattern.replace('0', '\0').replace('1', '\1').getBytes(StandardCharsets.ISO_8859_1);
    }
}
