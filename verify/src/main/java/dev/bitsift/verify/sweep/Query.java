package dev.bitsift.verify.sweep;

import dev.bitsift.BitFinder;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.engines.Variant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** What a finder looks for. */
public record Query(List<String> patterns, Rules rules) {
    private static final int SHOWN_PATTERNS = 4;

    public BitFinder finder(Variant variant) {
        return variant.finder(patterns, rules);
    }

    int longest() {
        return patterns.stream().mapToInt(String::length).max().orElseThrow();
    }

    /** Returns the number of patterns, counting their complements if those are searched for. */
    int members() {
        return patterns.size() * (rules.inverted() ? 2 : 1);
    }

    /** Returns bits that match one of the patterns, usually with all the errors allowed. */
    public String match(Random random) {
        return copy(random.nextInt(3) == 0 ? random.nextInt(rules.maxErrors() + 1) : rules.maxErrors(), random);
    }

    /** Returns bits that miss one of the patterns by one error too many. */
    String nearMiss(Random random) {
        return copy(rules.maxErrors() + 1, random);
    }

    private String copy(int errors, Random random) {
        String pattern = patterns.get(random.nextInt(patterns.size()));
        int polarity = rules.inverted() ? random.nextInt(2) : 0;
        char[] bits = new char[pattern.length()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (char) (pattern.charAt(i) == '?' ? '0' + random.nextInt(2) : pattern.charAt(i) ^ polarity);
        }
        int[] fixed = IntStream.range(0, bits.length)
                .filter(i -> pattern.charAt(i) != '?')
                .toArray();
        random.ints(0, fixed.length)
                .distinct()
                .limit(Math.min(errors, fixed.length))
                .forEach(i -> bits[fixed[i]] = (char) (bits[fixed[i]] ^ 1));
        return new String(bits);
    }

    @Override
    public String toString() {
        return patterns.stream().limit(SHOWN_PATTERNS).map(Case::abbreviate).toList()
                + (patterns.size() > SHOWN_PATTERNS ? " of " + patterns.size() : "") + ", " + rules;
    }
}
