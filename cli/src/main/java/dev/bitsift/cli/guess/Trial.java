package dev.bitsift.cli.guess;

import dev.bitsift.cli.input.Layout;
import java.util.function.Supplier;

/** Weighs the matches of one string of bits in one layout against chance. */
final class Trial {
    // Real data is lumpier than any model of it. So chance is taken with a margin, and a count must be several times
    // chance, however large it is.
    private static final double MARGIN = 1.5;
    private static final int MIN_RATIO = 3;

    private final Layout layout;
    private final String pattern;
    private final int maxErrors;
    private final Supplier<Chance> chance;
    private final int fixedBits;
    private final Matches matches;

    /** The pattern is zeros, ones and wildcards. */
    Trial(Layout layout, String pattern, int maxErrors, Supplier<Chance> chance) {
        this.layout = layout;
        this.pattern = pattern;
        this.maxErrors = maxErrors;
        this.chance = chance;
        fixedBits = (int) pattern.chars().filter(bit -> bit != '?').count();
        matches = new Matches(layout, pattern, maxErrors);
    }

    long count() {
        return matches.count();
    }

    int[] offsets() {
        return matches.within(maxErrors);
    }

    double byChance() {
        return byChance(maxErrors);
    }

    private double byChance(int errors) {
        return matches.starts() * chance.get().of(pattern, errors, matches.within(errors));
    }

    /**
     * By how many there are. A generous limit on errors would drown good matches in poor ones, so each lower limit is
     * tried too, and the most telling decides.
     */
    Finding byCount(double needed) {
        int telling = 0;
        double most = 0;
        for (int errors = 0; errors <= maxErrors; errors++) {
            int clumps = clumps(matches.within(errors));
            double surprise = clumps == 0
                    ? 0
                    : surprise(clumps, matches.starts() * chance.get().atLeast(pattern, errors));
            telling = surprise > most ? errors : telling;
            most = Math.max(most, surprise);
        }
        if (most < needed) {
            return Finding.NONE;
        }
        int[] offsets = matches.within(telling);
        double evidence = surprise(clumps(offsets), byChance(telling));
        if (evidence < needed) {
            return Finding.NONE;
        }
        // Distances mean nothing from one line to the next.
        if (layout.isByLines()) {
            return new Finding(evidence, 0, 0, false);
        }
        Finding finding = new Spacing(offsets, fixedBits).finding(evidence, false);
        // Most data has its favourite bytes, so one of them is a sync only if it marks frames.
        return fixedBits > Byte.SIZE || (finding.framed() && finding.distance() > Byte.SIZE) ? finding : Finding.NONE;
    }

    /** By how regularly they come, for a sync so short that chance gives as many. */
    Finding byChains(double needed) {
        int[] offsets = offsets();
        if (offsets.length == 0 || layout.isByLines()) {
            return Finding.NONE;
        }
        Spacing spacing = new Spacing(offsets, fixedBits);
        double evidence = spacing.evidence(matches.starts(), needed);
        // Far fewer than chance are a sign of data that no model fits, such as a picture.
        return evidence > 0 && 2 * count() >= byChance() ? spacing.finding(evidence, true) : Finding.NONE;
    }

    /** A pattern that resembles itself matches several times at one place, which is one event. */
    private int clumps(int[] offsets) {
        int clumps = 0;
        for (int i = 0; i < offsets.length; i++) {
            clumps += i == 0 || offsets[i] - offsets[i - 1] >= fixedBits ? 1 : 0;
        }
        return clumps;
    }

    /** Minus the logarithm of a bound on the Poisson probability of this many events or more. */
    private static double surprise(int events, double byChance) {
        if (events < MIN_RATIO * byChance) {
            return 0;
        }
        double expected = MARGIN * byChance;
        // Stirling's formula is below the factorial, and the tail is below a geometric series.
        double logFactorial = events * (Math.log(events) - 1) + Math.log(2 * Math.PI * events) / 2;
        return expected - events * Math.log(expected) + logFactorial + Math.log(1 - expected / (events + 1));
    }
}
