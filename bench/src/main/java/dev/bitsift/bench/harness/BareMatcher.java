package dev.bitsift.bench.harness;

import dev.bitsift.Algorithm;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.BinaryBoyerMoore;
import dev.bitsift.internal.paper.BinaryHash;
import dev.bitsift.internal.paper.BinaryNaive;
import dev.bitsift.internal.paper.BinarySkip;
import dev.bitsift.internal.paper.Blocks;
import java.util.function.IntConsumer;

/** One of the paper's algorithms with no finder around it. Only this class of the benchmarks uses the library's internals. */
public final class BareMatcher {
    private static final int MAX_HASH_BITS = 16;

    private final Matcher matcher;
    private final int m;

    private BareMatcher(Algorithm algorithm, String pattern, Blocks blocks) {
        Needle needle = Needle.of(pattern);
        m = needle.length();
        matcher = switch (algorithm) {
            case BOYER_MOORE -> new BinaryBoyerMoore(needle, blocks);
            case SKIP -> new BinarySkip(needle, blocks);
            case HASH -> new BinaryHash(needle, blocks, Math.min(blocks.k(), MAX_HASH_BITS));
            default -> new BinaryNaive(needle, blocks);
        };
    }

    public static BareMatcher of(Algorithm algorithm, String pattern, int k) {
        return new BareMatcher(algorithm, pattern, Blocks.of(k, false));
    }

    /** Returns a matcher at k = 8 that tells {@code inspections} how many bytes each of its steps reads. */
    public static BareMatcher counting(Algorithm algorithm, String pattern, IntConsumer inspections) {
        return new BareMatcher(algorithm, pattern, Blocks.counting(8, inspections));
    }

    public long count(byte[] text) {
        return matcher.count(Bits.of(text, 0, text.length, false), 0, 8L * text.length - m);
    }
}
