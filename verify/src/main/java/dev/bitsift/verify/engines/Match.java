package dev.bitsift.verify.engines;

import dev.bitsift.MatchHandler;
import dev.bitsift.verify.Oracle;
import dev.bitsift.verify.cases.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;

/** What a {@link MatchHandler} is told. */
public record Match(long offset, int pattern, boolean inverted, int errors) {
    /** The matches of a case by the oracle, with ranges, alignment and overlap applied as the documentation says. */
    public static List<Match> expected(Case tried) {
        List<Match> all = new ArrayList<>();
        for (int i = 0; i < tried.patterns().size(); i++) {
            addAll(tried, i, false, all);
            if (tried.rules().inverted()) {
                addAll(tried, i, true, all);
            }
        }
        // The sort is stable, so patterns keep their order at each offset.
        all.sort(Comparator.comparingLong(Match::offset));
        List<Match> kept = new ArrayList<>();
        long free = tried.from();
        for (Match match : all) {
            if (match.offset >= free && match.offset % tried.rules().alignment() == 0) {
                kept.add(match);
                free = match.offset
                        + (tried.rules().overlapping()
                                ? 0
                                : tried.patterns().get(match.pattern).length());
            }
        }
        return kept;
    }

    private static void addAll(Case tried, int index, boolean inverted, List<Match> into) {
        String pattern = tried.patterns().get(index);
        LongPredicate text = bit -> (tried.text().charAt((int) bit) == '1') != inverted;
        for (long offset : Oracle.find(pattern, text, tried.to(), tried.rules().maxErrors())) {
            int errors = 0;
            for (int i = 0; i < pattern.length() && tried.rules().maxErrors() > 0; i++) {
                errors += pattern.charAt(i) == (text.test(offset + i) ? '0' : '1') ? 1 : 0;
            }
            into.add(new Match(offset, index, inverted, errors));
        }
    }

    /** A handler that adds to the list. */
    public static MatchHandler into(List<Match> matches) {
        return (offset, pattern, inverted, errors) -> matches.add(new Match(offset, pattern, inverted, errors));
    }
}
