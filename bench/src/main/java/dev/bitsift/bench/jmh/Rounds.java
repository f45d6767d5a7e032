package dev.bitsift.bench.jmh;

import dev.bitsift.bench.harness.Search;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Searches one round of 12 MB in each invocation. An operation is a byte, so ops/ns is GB/s. */
public abstract class Rounds extends Jobs {
    @Benchmark
    @OperationsPerInvocation(Search.ROUND_BYTES)
    public long search() {
        return runNext(Search.ROUND_BYTES);
    }
}
