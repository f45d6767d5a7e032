package dev.bitsift.verify.engines;

import dev.bitsift.MatchHandler;
import dev.bitsift.verify.Oracle;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;

/** Holds the arguments of one call to a {@link MatchHandler}. */
public record Match(long offset, int pattern, boolean inverted, int errors) {
    /**
     * Returns the oracle's matches for a case, with the range, alignment and overlap applied as the documentation says.
     */
    public static List<Match> expected(Case tried) {
        List<Match> all = all(tried.patterns(), tried.rules(), tried.text());
        return kept(all, tried.patterns(), tried.rules(), tried.from(), tried.to());
    }

    /**
     * Returns all the oracle's matches, overlapping and unaligned ones too, in the order in which a handler gets them.
     */
    public static List<Match> all(List<String> patterns, Rules rules, String text) {
        List<Match> all = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            addAll(patterns.get(i), i, false, rules.maxErrors(), text, all);
            if (rules.inverted()) {
                addAll(patterns.get(i), i, true, rules.maxErrors(), text, all);
            }
        }
        // The sort is stable, so patterns keep their order at each offset.
        all.sort(Comparator.comparingLong(Match::offset));
        return all;
    }

    /** Returns those matches from {@link #all} that a search of bits {@code [from, to)} reports. */
    public static List<Match> kept(List<Match> all, List<String> patterns, Rules rules, long from, long to) {
        List<Match> kept = new ArrayList<>();
        long free = from;
        for (Match match : all) {
            long end = match.offset + patterns.get(match.pattern).length();
            if (match.offset >= free && end <= to && match.offset % rules.alignment() == 0) {
                kept.add(match);
                free = rules.overlapping() ? match.offset : end;
            }
        }
        return kept;
    }

    private static void addAll(
            String pattern, int index, boolean inverted, int maxErrors, String bits, List<Match> into) {
        LongPredicate text = bit -> (bits.charAt((int) bit) == '1') != inverted;
        for (long offset : Oracle.find(pattern, text, bits.length(), maxErrors)) {
            int errors = 0;
            for (int i = 0; i < pattern.length() && maxErrors > 0; i++) {
                errors += pattern.charAt(i) == (text.test(offset + i) ? '0' : '1') ? 1 : 0;
            }
            into.add(new Match(offset, index, inverted, errors));
        }
    }

    public Match movedBy(long bits) {
        return new Match(offset + bits, pattern, inverted, errors);
    }

    /** Returns a handler that adds each match to the list. */
    public static MatchHandler into(List<Match> matches) {
        return (offset, pattern, inverted, errors) -> matches.add(new Match(offset, pattern, inverted, errors));
    }
}
