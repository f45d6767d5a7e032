package dev.bitsift.bench.harness;

import dev.bitsift.bench.peers.ShiftRegister;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the right number of matches, by code that shares nothing with the library. */
public final class Counts {
    private static final int FILTER_MASK = (1 << 18) - 1;

    private Counts() {}

    public static long check(long right, long found) {
        if (found != right) {
            throw new IllegalStateException("the search gave " + found + ", but " + right + " is right");
        }
        return found;
    }

    /** The patterns are strings of 0, 1 and the wildcard ?. */
    public static long of(List<String> patterns, int errors, boolean inverted, byte[] text) {
        int m = patterns.get(0).length();
        boolean alike = m <= Long.SIZE
                && patterns.stream().allMatch(pattern -> pattern.length() == m && !pattern.contains("?"));
        if (patterns.size() > 1 && alike && errors == 0 && !inverted) {
            return inOnePass(patterns, m, text);
        }
        return ShiftRegister.passes(patterns, errors, inverted).applyAsLong(text);
    }

    /** A pass for each of a thousand patterns would take minutes. */
    private static long inOnePass(List<String> patterns, int m, byte[] text) {
        Map<Long, Integer> copies = new HashMap<>();
        patterns.forEach(pattern -> copies.merge(Long.parseUnsignedLong(pattern, 2), 1, Integer::sum));
        BitSet filter = new BitSet();
        copies.keySet().forEach(value -> filter.set(value.intValue() & FILTER_MASK));
        long mask = -1L >>> -m;
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            for (int shift = 7; shift >= 0; shift--) {
                register = ((register << 1) | ((text[i] >> shift) & 1)) & mask;
                if (filter.get((int) register & FILTER_MASK) && 8L * i + 8 - shift >= m) {
                    count += copies.getOrDefault(register, 0);
                }
            }
        }
        return count;
    }
}
