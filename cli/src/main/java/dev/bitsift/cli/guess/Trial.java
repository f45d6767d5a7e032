package dev.bitsift.cli.guess;

import dev.bitsift.cli.input.Decoding;
import java.util.function.Supplier;

/** Weighs the matches of one string of bits in one decoding against chance, by their number and by their spacing. */
final class Trial {
    private final Decoding decoding;
    private final String pattern;
    private final int maxErrors;
    private final Supplier<BackgroundModel> background;
    private final int fixedBits;
    private final Matches matches;

    /** The pattern is zeros, ones and wildcards. */
    Trial(Decoding decoding, String pattern, int maxErrors, Supplier<BackgroundModel> background) {
        this.decoding = decoding;
        this.pattern = pattern;
        this.maxErrors = maxErrors;
        this.background = background;
        fixedBits = (int) pattern.chars().filter(bit -> bit != '?').count();
        matches = new Matches(decoding, pattern, maxErrors);
    }

    Matches matches() {
        return matches;
    }

    /** Returns how many matches chance would give. */
    double byChance() {
        return byChance(maxErrors);
    }

    private double byChance(int errors) {
        return matches.starts() * background.get().probability(pattern, errors, matches.within(errors));
    }

    /** Returns what the number of matches shows, given that this is one of so many trials. */
    Evidence byCount(int trials) {
        double needed = Surprise.needed(tries(trials));
        // The quick models of chance choose the limit on errors, and only that limit is put to the slow ones.
        int bestLimit = 0;
        double most = 0;
        for (int errors : matches.errorCounts()) {
            double surprise =
                    surprise(errors, matches.starts() * background.get().lowerBound(pattern, errors));
            if (surprise > most) {
                most = surprise;
                bestLimit = errors;
            }
        }
        double surprise = most < needed ? most : surprise(bestLimit, byChance(bestLimit));
        if (surprise < needed) {
            return Evidence.NONE;
        }
        // Distances mean nothing from one line to the next.
        if (decoding.isByLines()) {
            return new Evidence(surprise, 0, 0, false);
        }
        Evidence evidence = withCommonestDistance(surprise, matches.within(bestLimit));
        // Most data has its favourite bytes, so one of them is a sync only if it marks frames.
        return fixedBits > Byte.SIZE || (evidence.framed() && evidence.distance() > Byte.SIZE)
                ? evidence
                : Evidence.NONE;
    }

    private double surprise(int errors, double expected) {
        return Surprise.of(Distances.clumps(matches.within(errors), fixedBits).length, expected);
    }

    /** The distance counts as a frame's length if at least half of the matches recur at it. */
    private Evidence withCommonestDistance(double surprise, int[] offsets) {
        int distance = Distances.commonest(offsets, fixedBits);
        int recurrences = distance == 0 ? 0 : Distances.following(offsets, distance, offsets).length;
        return recurrences < 2
                ? new Evidence(surprise, 0, 0, false)
                : new Evidence(surprise, distance, recurrences, 2 * recurrences >= offsets.length - 1);
    }

    /** Returns what the spacing of the matches shows, given that this is one of so many trials. */
    Evidence bySpacing(int trials) {
        if (decoding.isByLines()) {
            return Evidence.NONE;
        }
        Evidence best = Evidence.NONE;
        for (int errors : matches.errorCounts()) {
            best = best.orStronger(Spacing.weigh(decoding.bits(), fixedBits, matches.within(errors), tries(trials)));
        }
        return best;
    }

    /** A generous limit on errors would drown good matches in poor ones, so a trial tries each lower limit too. */
    private double tries(int trials) {
        return (double) trials * (maxErrors + 1);
    }
}
