package dev.bitsift.bench.jmh;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Variant;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.plain.PlainHash;
import dev.bitsift.bench.plain.PlainSkip;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times Faro and Lecroq's algorithms by word size. Each counts the matches of patterns that are drawn from the text. */
public class WordSizes extends ByWordSize {
    // The plain loops need this many spare bytes after the text.
    private static final int PADDING = 16;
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
            prepare(
                    jobs(),
                    set -> plainLoop(set.get(0)),
                    piece -> Arrays.copyOf(piece, piece.length + PADDING),
                    (loop, padded) -> loop.applyAsLong(padded, padded.length - PADDING));
        } else {
            WarmFinders finders = new WarmFinders();
            prepare(
                    jobs(),
                    set -> finders.of(builder(set), Engine.valueOf(engine.name())),
                    BitText::wrap,
                    BitFinder::count);
        }
    }

    private BitFinder.Builder builder(List<String> set) {
        return k == 0
                ? Finders.builder(set)
                : Finders.builder(set).algorithm(algorithm).blockSize(k);
    }

    private ToLongBiFunction<byte[], Integer> plainLoop(String pattern) {
        ToLongBiFunction<byte[], Integer> loop =
                algorithm == Algorithm.HASH ? new PlainHash(pattern, k)::count : new PlainSkip(pattern, k)::count;
        // Many calls get the whole method compiled, as warmUp() does for the library, and not just its running loop.
        byte[] sample = Workload.random(zeros, WARMING_CALLS + PADDING, 1).bytes();
        for (int call = 0; call < WARMING_CALLS; call++) {
            long unused = loop.applyAsLong(sample, call);
        }
        return loop;
    }
}
