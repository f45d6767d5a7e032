package dev.bitsift.bench.harness;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds finders for patterns that are strings, and says what they run on. */
public final class Finders {
    private Finders() {}

    public static BitFinder.Builder builder(String pattern, Engine engine) {
        return builder(List.of(pattern)).engine(engine);
    }

    public static BitFinder.Builder builder(List<String> patterns) {
        return BitFinder.builder(patterns.stream().map(BitPattern::parse).toList());
    }

    /** Returns a pattern as a string of 0, 1 and ?, which is how the peers take it. */
    public static String binary(String pattern) {
        BitPattern parsed = BitPattern.parse(pattern);
        return IntStream.range(0, parsed.length())
                .mapToObj(i -> String.valueOf(parsed.charAt(i)))
                .collect(Collectors.joining());
    }

    /** Names the JDK and the vector width, for the head of a report. */
    public static String platform() {
        return "JDK " + Runtime.version().feature() + ", " + System.getProperty("os.arch") + ", " + vectorBits()
                + "-bit vectors";
    }

    /** Returns the vector width. If the SIMD engine cannot run, it throws an exception that gives the remedy. */
    public static String vectorBits() {
        return builder("1", Engine.SIMD).build().describe().replaceFirst("\\D*(\\d+).*", "$1");
    }
}
