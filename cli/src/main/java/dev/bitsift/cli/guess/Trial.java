package dev.bitsift.cli.guess;

import dev.bitsift.Orientation;
import dev.bitsift.cli.input.Decoding;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Weighs the matches of a search in one orientation against chance, by their number and by their spacing. */
final class Trial {
    private final Search search;
    private final Decoding decoding;
    private final Sought sought;
    private final Orientation orientation;
    private final Supplier<BackgroundModel> background;
    private final Matches matches;

    /** How many of the capture's bits a match fixes. Matches that are closer than that count as one. */
    private final int fixedBits;

    Trial(Search search, Orientation orientation, Supplier<BackgroundModel> background) {
        this.search = search;
        this.orientation = orientation;
        this.background = background;
        decoding = search.decoding();
        sought = search.sought();
        matches = search.matches(orientation);
        fixedBits = sought.coding().captureBits(sought.fixedBits());
    }

    /** Returns the offsets of the matches, ascending. */
    int[] offsets() {
        return matches.within(sought.maxErrors());
    }

    /** Returns how many matches chance would give. */
    double byChance() {
        return byChance(sought.maxErrors());
    }

    private double byChance(int errors) {
        int[] offsets = matches.within(errors);
        return expected(form -> background.get().probability(sought.coding(), form, errors, offsets, sought.span()));
    }

    private double expected(ToDoubleFunction<String> probabilityOfForm) {
        return search.starts()
                * sought.forms(orientation).stream()
                        .mapToDouble(probabilityOfForm)
                        .sum();
    }

    /** Returns what the number of matches shows, given that this is one of so many trials. */
    Evidence byCount(int trials) {
        double needed = Surprise.needed(tries(trials));
        // The quick models of chance choose the limit on errors, and only that limit is put to the slow ones.
        int bestLimit = 0;
        double most = 0;
        for (int errors : matches.errorCounts()) {
            double surprise =
                    surprise(errors, expected(form -> background.get().lowerBound(sought.coding(), form, errors)));
            if (surprise > most) {
                most = surprise;
                bestLimit = errors;
            }
        }
        double surprise = most < needed ? most : surprise(bestLimit, byChance(bestLimit));
        if (surprise < needed) {
            return Evidence.NONE;
        }
        Evidence evidence = withCommonestDistance(surprise, bestLimit);
        // Most data has its favourite bytes, so one of them is a sync only if it marks frames. Lines have none to mark.
        boolean marksFrames =
                evidence.framed() && evidence.distance() > sought.coding().captureBits(Byte.SIZE);
        return sought.fixedBits() > Byte.SIZE || marksFrames || decoding.isByLines() ? evidence : Evidence.NONE;
    }

    private double surprise(int errors, double expected) {
        return Surprise.of(Distances.clumps(matches.within(errors), fixedBits).length, expected);
    }

    /** The distance counts as a frame's length if at least half of the matches recur at it. */
    private Evidence withCommonestDistance(double surprise, int errors) {
        int[] offsets = matches.within(errors);
        // Distances mean nothing from one line to the next.
        int distance = decoding.isByLines() ? 0 : Distances.commonest(offsets, fixedBits);
        int[] recurring = distance == 0 ? new int[0] : Distances.following(offsets, distance, offsets);
        long textBits = decoding.bits().length();
        Syncs each = new Syncs(textBits, offsets, sought.span());
        if (recurring.length < 2) {
            return new Evidence(surprise, 0, 0, false, agreement(errors), each);
        }
        boolean framed = 2 * recurring.length >= offsets.length - 1;
        Syncs syncs = framed ? Syncs.ofFrames(textBits, recurring, distance) : each;
        return new Evidence(surprise, distance, recurring.length, framed, agreement(errors), syncs);
    }

    private int agreement(int errors) {
        return fixedBits - 2 * errors;
    }

    /** Returns what the spacing of the matches shows, given that this is one of so many trials. */
    Evidence bySpacing(int trials) {
        if (decoding.isByLines()) {
            return Evidence.NONE;
        }
        Evidence best = Evidence.NONE;
        for (int errors : matches.errorCounts()) {
            best = best.orStronger(Spacing.weigh(
                    decoding.bits(), fixedBits, matches.within(errors), agreement(errors), tries(trials)));
        }
        return best;
    }

    /** A generous limit on errors would drown good matches in poor ones, so a trial tries each lower limit too. */
    private double tries(int trials) {
        return (double) trials * (sought.maxErrors() + 1);
    }
}
