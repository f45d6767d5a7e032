package dev.bitsift.bench.harness;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warm finders, and a sink that counts the matches it is given. */
public final class Finders {
    private Finders() {}

    public static BitFinder.Builder builder(String pattern, Engine engine) {
        return BitFinder.builder(BitPattern.parse(pattern)).engine(engine);
    }

    public static BitFinder.Builder builder(List<String> patterns, Engine engine) {
        return BitFinder.builder(patterns.stream().map(BitPattern::parse).toList())
                .engine(engine);
    }

    public static BitFinder.Builder builder(List<String> patterns) {
        return BitFinder.builder(patterns.stream().map(BitPattern::parse).toList());
    }

    /** A pattern as a string of 0 and 1, which is how the peers take it. */
    public static String binary(String pattern) {
        BitPattern parsed = BitPattern.parse(pattern);
        return IntStream.range(0, parsed.length())
                .mapToObj(i -> String.valueOf(parsed.charAt(i)))
                .collect(Collectors.joining());
    }

    /** A set's count from one search for each pattern, which shares no code for sets with the search that it checks. */
    public static long countOneByOne(List<String> patterns, BitText text) {
        warm(patterns.get(0), Engine.AUTO);
        return patterns.stream()
                .mapToLong(pattern -> builder(pattern, Engine.AUTO).build().count(text))
                .sum();
    }

    public static BitFinder warm(String pattern, Engine engine) {
        return warm(builder(pattern, engine));
    }

    public static BitFinder warm(BitFinder.Builder builder) {
        BitFinder finder = builder.build();
        finder.warmUp();
        return finder;
    }

    /** A search that visits every match, as a peer with a callback must. */
    public static LongSupplier visiting(BitFinder finder, BitText text) {
        long[] count = {0};
        LongConsumer sink = offset -> count[0]++;
        return () -> {
            count[0] = 0;
            finder.forEach(text, sink);
            return count[0];
        };
    }

    /** The JDK and the vector width, for the head of a report. */
    public static String platform() {
        return "JDK " + Runtime.version().feature() + ", " + System.getProperty("os.arch") + ", " + vectorBits()
                + "-bit vectors";
    }

    /** Throws, with the remedy, if the SIMD engine cannot run. */
    public static String vectorBits() {
        return builder("1", Engine.SIMD).build().describe().replaceFirst("\\D*(\\d+).*", "$1");
    }
}
