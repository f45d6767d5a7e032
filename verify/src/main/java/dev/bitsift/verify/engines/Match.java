package dev.bitsift.verify.engines;

import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Coding;
import dev.bitsift.verify.cases.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Holds the arguments of one call to a {@link MatchHandler.Oriented}. */
public record Match(long offset, int pattern, Orientation orientation, int errors) {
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
        int maxErrors = rules.maxErrors();
        for (int i = 0; i < patterns.size(); i++) {
            for (Coding coding : rules.codings()) {
                for (long offset : coding.find(patterns.get(i), text, maxErrors)) {
                    int errors = maxErrors == 0 ? 0 : coding.errors(patterns.get(i), text, (int) offset, maxErrors);
                    all.add(new Match(offset, i, coding.orientation(), errors));
                }
            }
        }
        // The sort is stable, so patterns and orientations keep their order at each offset.
        all.sort(Comparator.comparingLong(Match::offset));
        return all;
    }

    /** Returns those matches from {@link #all} that a search of bits {@code [from, to)} reports. */
    public static List<Match> kept(List<Match> all, List<String> patterns, Rules rules, long from, long to) {
        List<Match> kept = new ArrayList<>();
        long free = from;
        for (Match match : all) {
            long end =
                    match.offset + rules.captureBits(patterns.get(match.pattern).length());
            if (match.offset >= free && end <= to && match.offset % rules.alignment() == 0) {
                kept.add(match);
                free = rules.overlapping() ? match.offset : end;
            }
        }
        return kept;
    }

    public Match movedBy(long bits) {
        return new Match(offset + bits, pattern, orientation, errors);
    }

    /** Returns this match as a plain {@link MatchHandler} gets it, which is told only whether it is inverted. */
    public Match plain() {
        return plain(offset, pattern, orientation == Orientation.INVERTED, errors);
    }

    public static Match plain(long offset, int pattern, boolean inverted, int errors) {
        return new Match(offset, pattern, inverted ? Orientation.INVERTED : Orientation.UPRIGHT, errors);
    }

    /** Returns a handler that adds each match to the list. */
    public static MatchHandler.Oriented into(List<Match> matches) {
        return (offset, pattern, orientation, errors) -> matches.add(new Match(offset, pattern, orientation, errors));
    }
}
