package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.plain.PlainHash;
import dev.bitsift.bench.plain.PlainSkip;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@link WordSizesSuite}.
 *
 * @param k 0 for the default algorithm
 * @param engine null for the plain loop
 */
record Variant(Algorithm algorithm, int k, @Nullable Engine engine) {
    /** The spare bytes that plain loops need after the text. */
    static final int PADDING = 16;

    private static final int WARMING_CALLS = 2000;

    String algorithmName() {
        return k == 0 ? "default" : algorithm.name();
    }

    String engineName() {
        return engine == null ? "PLAIN" : engine.name();
    }

    String label() {
        return algorithmName() + (k == 0 ? " " : " k=" + k + " ") + engineName().toLowerCase(Locale.ROOT);
    }

    boolean appliesTo(int m) {
        return m >= (algorithm == Algorithm.SKIP ? 2 * k : algorithm == Algorithm.HASH ? k : 1);
    }

    /** A search that counts the pattern in all but the {@link #PADDING}. */
    LongSupplier prepare(String pattern, byte[] padded) {
        int length = padded.length - PADDING;
        if (engine == null) {
            return plain(pattern, padded, length);
        }
        BitFinder.Builder builder = Finders.builder(pattern, engine).algorithm(algorithm);
        Finders.warm(k == 0 ? builder : builder.blockSize(k));
        // Built again, since the finder that was warmed holds tables for every kind of text.
        BitFinder finder = builder.build();
        BitText text = BitText.wrap(padded, 0, length);
        return () -> finder.count(text);
    }

    private LongSupplier plain(String pattern, byte[] padded, int length) {
        ToLongBiFunction<byte[], Integer> loop =
                algorithm == Algorithm.HASH ? new PlainHash(pattern, k)::count : new PlainSkip(pattern, k)::count;
        // Many calls get the whole method compiled, as warmUp() does for the library, and not just its running loop.
        for (int call = 0; call < WARMING_CALLS; call++) {
            long unused = loop.applyAsLong(padded, Math.min(length, call));
        }
        return () -> loop.applyAsLong(padded, length);
    }
}
