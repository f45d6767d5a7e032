package dev.bitsift.bench.jmh;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.BareMatcher;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Variant;
import dev.bitsift.bench.harness.Workload;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times Faro and Lecroq's algorithms by word size. Each counts the matches of patterns that are drawn from the text. */
public class WordSizes extends ByWordSize {
    private static final int WARMING_CALLS = 2000;

    @Param({"NAIVE", "HASH", "SKIP"})
    public Algorithm algorithm = Algorithm.SKIP;

    @Param({"SCALAR", "SIMD"})
    public Variant.Code engine = Variant.Code.SCALAR;

    @Setup
    public void setUp() throws IOException {
        new Variant(algorithm, k, engine).whyNot(m).ifPresent(why -> {
            throw new Skipped(why);
        });
        if (engine == Variant.Code.PLAIN) {
            prepare(jobs(), set -> bare(set.get(0))::count);
        } else {
            prepare(jobs(), BitText::wrap, set -> finders.of(builder(set), Engine.valueOf(engine.name()))::count);
        }
    }

    private BitFinder.Builder builder(List<String> set) {
        return k == 0
                ? Finders.builder(set)
                : Finders.builder(set).algorithm(algorithm).blockSize(k);
    }

    private BareMatcher bare(String pattern) {
        BareMatcher matcher = BareMatcher.of(algorithm, pattern, k);
        // Many calls get the whole method compiled, as warmUp() does for a finder, and not just its running loop.
        byte[] sample = Workload.random(zeros, m / 8 + WARMING_CALLS, 1).bytes();
        for (int call = 0; call < WARMING_CALLS; call++) {
            long unused = matcher.count(Arrays.copyOf(sample, sample.length - call));
        }
        return matcher;
    }
}
