package dev.bitsift.cli.guess;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.MatchHandler;
import dev.bitsift.cli.input.Decoding;
import java.util.Arrays;
import java.util.BitSet;

/** Where one string of bits matches in one decoding, and with how many errors. The work to find that out is bounded. */
final class Matches {
    /** A pattern with more bits than this, wildcards aside, is compared only where its first so many match. */
    static final int PREFIX_BITS = 256;

    /** The search stops after this many matches, which are more than enough to show a period. */
    private static final int MAX_LISTED = 1 << 20;

    /** Comparing this many bits takes about a tenth of a second. */
    private static final int MAX_COMPARED_BITS = 1 << 30;

    private final Decoding decoding;
    private final int length;
    private final BitFinder finder;
    private final BitSet errorCounts = new BitSet();
    private int[] offsets = new int[16];
    private byte[] errors = new byte[16];
    private int listed;
    private boolean abandoned;

    /** The pattern is zeros, ones and wildcards. */
    Matches(Decoding decoding, String pattern, int maxErrors) {
        this.decoding = decoding;
        length = pattern.length();
        finder = finder(pattern, maxErrors);
        String prefix = prefix(pattern);
        if (prefix.length() == length) {
            list(finder, 0);
            return;
        }
        list(finder(prefix, maxErrors), length - prefix.length());
        int[] candidates = within(maxErrors);
        listed = 0;
        errorCounts.clear();
        abandoned = candidates.length >= Math.min(MAX_LISTED, MAX_COMPARED_BITS / length);
        for (int i = 0; i < candidates.length && !abandoned; i++) {
            finder.scan(decoding.bits(), candidates[i], candidates[i] + length, this::add);
        }
    }

    private static BitFinder finder(String pattern, int maxErrors) {
        return BitFinder.builder(BitPattern.parse(pattern))
                .maxErrors(maxErrors)
                .engine(Engine.SCALAR)
                .build();
    }

    private static String prefix(String pattern) {
        int end = 0;
        for (int fixed = 0; end < pattern.length() && fixed < PREFIX_BITS; end++) {
            fixed += pattern.charAt(end) == '?' ? 0 : 1;
        }
        return pattern.substring(0, end);
    }

    /** Lists the matches that end at least {@code room} bits before the end of their text. */
    private void list(BitFinder sought, int room) {
        MatchHandler handler = this::add;
        for (int text = 0; text < decoding.texts() && listed < MAX_LISTED; text++) {
            if (starts(text) > 0) {
                sought.scan(decoding.bits(), decoding.start(text), decoding.end(text) - room, handler);
            }
        }
    }

    private boolean add(long offset, int pattern, boolean inverted, int wrong) {
        if (listed == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * listed);
            errors = Arrays.copyOf(errors, 2 * listed);
        }
        offsets[listed] = (int) offset;
        errors[listed++] = (byte) wrong;
        errorCounts.set(wrong);
        return listed < MAX_LISTED;
    }

    /** Returns whether the pattern is long, and its prefix matches at too many places to compare all of it there. */
    boolean isAbandoned() {
        return abandoned;
    }

    /** Returns the number of places at which the pattern fits. */
    long starts() {
        long starts = 0;
        for (int text = 0; text < decoding.texts(); text++) {
            starts += starts(text);
        }
        return starts;
    }

    private int starts(int text) {
        return Math.max(0, decoding.end(text) - decoding.start(text) - length + 1);
    }

    /** Returns the number of matches, which takes another search if there were too many to list. */
    long count() {
        if (listed < MAX_LISTED) {
            return listed;
        }
        long count = 0;
        for (int text = 0; text < decoding.texts(); text++) {
            count += finder.count(decoding.bits(), decoding.start(text), decoding.end(text));
        }
        return count;
    }

    /** Returns each number of errors that a listed match has, ascending. */
    int[] errorCounts() {
        return errorCounts.stream().toArray();
    }

    /** Returns the offsets of the listed matches that have at most so many errors, ascending. */
    int[] within(int maxErrors) {
        int[] kept = new int[listed];
        int size = 0;
        for (int i = 0; i < listed; i++) {
            kept[size] = offsets[i];
            size += errors[i] <= maxErrors ? 1 : 0;
        }
        return size == listed ? kept : Arrays.copyOf(kept, size);
    }
}
