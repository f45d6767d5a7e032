package dev.bitsift.cli.guess;

import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;
import dev.bitsift.cli.input.Decoding;
import java.util.EnumMap;
import java.util.Map;

/** Finds where one pattern matches in one decoding, in each orientation. The work to find that out is bounded. */
final class Search {
    /** The search stops after this many matches, which are more than enough to show a period. */
    private static final int MAX_LISTED = 1 << 20;

    /** Comparing this many bits takes about a tenth of a second. */
    private static final int MAX_COMPARED_BITS = 1 << 30;

    private final Decoding decoding;
    private final Sought sought;
    private final Map<Orientation, Matches> matches = new EnumMap<>(Orientation.class);
    private int listed;
    private boolean abandoned;

    Search(Decoding decoding, Sought sought) {
        this.decoding = decoding;
        this.sought = sought;
        if (sought.spanAfterPrefix() == 0) {
            listAll();
        } else {
            listByPrefix();
        }
    }

    private void listAll() {
        for (int text = 0; text < decoding.texts() && listed < MAX_LISTED; text++) {
            if (starts(text) > 0) {
                sought.finder().scan(bits(text), lister(text));
            }
        }
    }

    private void listByPrefix() {
        long allowed = Math.min(MAX_LISTED, MAX_COMPARED_BITS / sought.span());
        for (int text = 0; text < decoding.texts() && !abandoned; text++) {
            if (starts(text) > 0) {
                BitText bits = bits(text);
                long[] candidates = sought.prefixFinder()
                        .findAll(bits, 0, bits.length() - sought.spanAfterPrefix())
                        .distinct()
                        .limit(allowed)
                        .toArray();
                allowed -= candidates.length;
                abandoned = allowed == 0;
                for (int i = 0; i < candidates.length && !abandoned; i++) {
                    sought.finder().scan(bits, candidates[i], candidates[i] + sought.span(), lister(text));
                }
            }
        }
        if (abandoned) {
            matches.clear();
            listed = 0;
        }
    }

    /** A text is cut out, since a search of a range would take its NRZ reference level from the text before. */
    private BitText bits(int text) {
        return decoding.bits().slice(decoding.start(text), decoding.end(text));
    }

    private MatchHandler.Oriented lister(int text) {
        int start = decoding.start(text);
        return (offset, pattern, orientation, errors) -> {
            matches(orientation).add(start + (int) offset, errors);
            return ++listed < MAX_LISTED;
        };
    }

    Decoding decoding() {
        return decoding;
    }

    Sought sought() {
        return sought;
    }

    Matches matches(Orientation orientation) {
        return matches.computeIfAbsent(orientation, key -> new Matches());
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
        return Math.max(0, decoding.end(text) - decoding.start(text) - sought.span() + 1);
    }

    /** Returns the number of matches in all orientations, which takes another search if there were too many to list. */
    long count() {
        if (listed < MAX_LISTED) {
            return listed;
        }
        long count = 0;
        for (int text = 0; text < decoding.texts(); text++) {
            count += sought.finder().count(bits(text));
        }
        return count;
    }
}
