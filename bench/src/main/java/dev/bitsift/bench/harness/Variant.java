package dev.bitsift.bench.harness;

import dev.bitsift.Algorithm;
import java.util.Map;
import java.util.Optional;

/** An algorithm at one word size, as one kind of code. The default algorithm has no word size, which is k = 0. */
public record Variant(Algorithm algorithm, int k, Code code) {
    /** The library's engines, and a {@link BareMatcher}, which shows what a finder adds to the scalar engine's time. */
    public enum Code {
        AUTO,
        SCALAR,
        SIMD,
        PLAIN
    }

    /** Reads the parameters of the benchmark WordSizes. */
    public static Variant of(Map<String, String> parameters) {
        return new Variant(
                Algorithm.valueOf(parameters.getOrDefault("algorithm", "SKIP")),
                Integer.parseInt(parameters.getOrDefault("k", "8")),
                Code.valueOf(parameters.getOrDefault("engine", "SCALAR")));
    }

    /** Says why there is no such search for {@code m} bits. The library would run the nearest one, under the wrong name. */
    public Optional<String> whyNot(int m) {
        int needed = algorithm == Algorithm.SKIP ? 2 * k : algorithm == Algorithm.HASH ? k : 1;
        if (code == Code.PLAIN && algorithm != Algorithm.HASH && algorithm != Algorithm.SKIP) {
            return Optional.of("only HASH and SKIP are offered as PLAIN");
        } else if (algorithm == Algorithm.AUTO) {
            return k == 0 ? Optional.empty() : Optional.of("the default algorithm has no k: ask for k = 0");
        } else if (k != 8 && k != 16 && k != 32 && k != 64) {
            return Optional.of(algorithm + " is offered at k = 8, 16, 32 or 64, not " + k);
        } else if (algorithm == Algorithm.BOYER_MOORE && (k != 8 || code == Code.SIMD)) {
            return Optional.of("BOYER_MOORE is offered at k = 8 on the scalar engine");
        }
        return m >= needed
                ? Optional.empty()
                : Optional.of(algorithm + " at k = " + k + " needs a pattern of " + needed + " bits, not " + m);
    }
}
