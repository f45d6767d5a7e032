package dev.bitsift.cli.guess;

import java.util.Arrays;

/**
 * Finds the distance after which matches most often recur. It need not be that between neighbours, since chance matches
 * fall between syncs, and a frame may hold its sync twice. Every array of matches here holds ascending offsets.
 */
final class Distances {
    static final int MAX_DISTANCE = 1 << 20;

    /** How many matches vote for a distance. Each votes for the distances to its next {@link #MAX_FOLLOWERS}. */
    static final int MAX_VOTERS = 2048;

    private static final int MAX_FOLLOWERS = 128;

    private Distances() {}

    /** Returns the commonest distance of at least {@code least} bits among the first matches, or 0 if there is none. */
    static int commonest(int[] matches, int least) {
        int voters = Math.min(matches.length, MAX_VOTERS);
        short[] votes = new short[Math.min(MAX_DISTANCE, matches[voters - 1] - matches[0]) + 1];
        int top = 0;
        int most = 0;
        for (int i = 0; i < voters; i++) {
            int last = Math.min(voters - 1, i + MAX_FOLLOWERS);
            for (int j = i + 1; j <= last && matches[j] - matches[i] < votes.length; j++) {
                int apart = matches[j] - matches[i];
                if (apart >= least && ++votes[apart] > most) {
                    top = apart;
                    most++;
                }
            }
        }
        int period = fundamental(votes, top);
        return period < least ? 0 : period;
    }

    /**
     * Where syncs are missing or the clock drifts, a multiple of the frame length may have the most votes. So this returns
     * the least share of {@code top} whose multiples come at least halfway from the average distance's votes to those of
     * {@code top}.
     */
    private static int fundamental(short[] votes, int top) {
        int total = 0;
        for (int apart = 0; apart < top; apart++) {
            total += votes[apart];
        }
        double average = (double) total / (top - 1);
        for (int parts = Math.min(top, MAX_FOLLOWERS); parts > 1; parts--) {
            if (meanOfMultiples(votes, top, parts, average) > (average + votes[top]) / 2) {
                int below = top / parts;
                return top % parts != 0 && votes[below + 1] > votes[below] ? below + 1 : below;
            }
        }
        return top;
    }

    /** A multiple that is no whole number has the votes of both its neighbours, less those that one gets by chance. */
    private static double meanOfMultiples(short[] votes, int top, int parts, double average) {
        double sum = 0;
        for (int part = 1; part < parts; part++) {
            int apart = top * part / parts;
            sum += votes[apart] + (top * part % parts == 0 ? 0 : votes[apart + 1] - average);
        }
        return sum / (parts - 1);
    }

    /** Returns those of the {@code matches} that lie {@code distance} bits after one of the {@code earlier} ones. */
    static int[] following(int[] earlier, int distance, int[] matches) {
        int[] found = new int[earlier.length];
        int size = 0;
        int next = 0;
        for (int offset : earlier) {
            while (next < matches.length && matches[next] < offset + distance) {
                next++;
            }
            if (next < matches.length && matches[next] == offset + distance) {
                found[size++] = matches[next];
            }
        }
        return Arrays.copyOf(found, size);
    }

    /**
     * Returns the first match of each clump, in which neighbours are less than {@code least} bits apart. A pattern that
     * resembles itself matches several times at one place, and that is one event.
     */
    static int[] clumps(int[] matches, int least) {
        int[] firsts = new int[matches.length];
        int size = 0;
        for (int i = 0; i < matches.length; i++) {
            if (i == 0 || matches[i] - matches[i - 1] >= least) {
                firsts[size++] = matches[i];
            }
        }
        return Arrays.copyOf(firsts, size);
    }
}
