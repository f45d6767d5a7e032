package dev.bitsift.cli.guess;

import java.util.Arrays;

/**
 * The distance after which matches most often recur. It need not be that between neighbours, since chance matches fall
 * between syncs, and a frame may hold its sync twice.
 */
final class Spacing {
    private static final int MAX_DISTANCE = 1 << 20;
    private static final int MIN_LINKS = 16;
    private static final double MAX_DENSITY = 0.75;
    private static final double MOST = 0.75;

    // The distance is chosen from this many matches, and this many after each.
    private static final int MAX_MATCHES = 2048;
    private static final int MAX_FOLLOWERS = 128;

    /** Data in bytes or words favours some phases, so that matches recur at multiples of up to this many bits. */
    private static final int WORD_BITS = 64;

    private final int[] matches;
    private final int distance;

    /** For each match, how many there are in a row up to it, each one distance after the last. */
    private final int[] chains;

    private final int pairs;

    /** The matches ascend. Those closer than {@code least} overlap, and count as one. */
    Spacing(int[] matches, int least) {
        this.matches = matches;
        distance = commonest(matches, least);
        chains = new int[matches.length];
        int recurring = 0;
        for (int i = 0, earlier = 0; i < matches.length; i++) {
            while (matches[earlier] < matches[i] - distance) {
                earlier++;
            }
            boolean recurs = earlier < i && matches[earlier] == matches[i] - distance;
            chains[i] = recurs ? chains[earlier] + 1 : 1;
            recurring += recurs ? 1 : 0;
        }
        pairs = recurring;
    }

    private static int commonest(int[] matches, int least) {
        int used = Math.min(matches.length, MAX_MATCHES);
        int[] votes = new int[Math.min(MAX_DISTANCE, matches[used - 1] - matches[0]) + 1];
        int top = 0;
        for (int i = 0; i < used; i++) {
            int last = Math.min(used - 1, i + MAX_FOLLOWERS);
            for (int j = i + 1; j <= last && matches[j] - matches[i] < votes.length; j++) {
                int apart = matches[j] - matches[i];
                if (apart >= least && ++votes[apart] > votes[top]) {
                    top = apart;
                }
            }
        }
        // Where syncs are missing, a multiple of the frame length may have the most votes.
        for (int parts = Math.min(top, MAX_FOLLOWERS); parts > 1; parts--) {
            if (top % parts == 0 && 2 * meanOfMultiples(votes, top / parts, top) > votes[top]) {
                return top / parts < least ? 0 : top / parts;
            }
        }
        return top;
    }

    private static double meanOfMultiples(int[] votes, int step, int below) {
        double sum = 0;
        for (int apart = step; apart < below; apart += step) {
            sum += votes[apart];
        }
        return sum * step / (below - step);
    }

    /** Without chains, the distance dominates if at least half of the matches recur at it. */
    Finding finding(double evidence, boolean chained) {
        return pairs < 2
                ? new Finding(evidence, 0, 0, false)
                : new Finding(evidence, distance, pairs, chained || 2 * pairs >= matches.length - 1);
    }

    /**
     * The evidence in chains too long for chance; 0 if there are none. Pictures and tables repeat much at the length of a
     * row, in many columns. So the chains must hold most of what recurs, and follow one another, not run side by side.
     *
     * @param needed the evidence that one chain must have, once the choice of its start and distance is paid for
     */
    double evidence(long textBits, double needed) {
        double density = pairs < MIN_LINKS ? 1 : densityAtBusiestPhase(textBits);
        if (density > MAX_DENSITY) {
            return 0;
        }
        double perLink = -Math.log(density);
        double links = Math.ceil((needed + Math.log((double) matches.length * MAX_DISTANCE)) / perLink);
        long linked = 0;
        long spanned = 0;
        long reach = 0;
        for (int i = 0; i < matches.length; i++) {
            if (chains[i] > links) {
                int added = chains[i] == links + 1 ? chains[i] - 1 : 1;
                linked += added;
                spanned += matches[i] - Math.max(reach, matches[i] - (long) added * distance);
                reach = matches[i];
            }
        }
        double beyondChance = pairs - density * (matches.length - linked);
        boolean alone = linked >= MOST * beyondChance && spanned >= MOST * linked * distance;
        return linked >= MIN_LINKS && alone ? linked * perLink : 0;
    }

    private double densityAtBusiestPhase(long textBits) {
        int[] byPhase = new int[Math.min(WORD_BITS, Integer.lowestOneBit(distance))];
        for (int match : matches) {
            byPhase[match % byPhase.length]++;
        }
        return (double) Arrays.stream(byPhase).max().orElseThrow() * byPhase.length / textBits;
    }
}
