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
        int[] votes = new int[Math.min(MAX_DISTANCE, matches[voters - 1] - matches[0]) + 1];
        int top = 0;
        for (int i = 0; i < voters; i++) {
            int last = Math.min(voters - 1, i + MAX_FOLLOWERS);
            for (int j = i + 1; j <= last && matches[j] - matches[i] < votes.length; j++) {
                int apart = matches[j] - matches[i];
                if (apart >= least && ++votes[apart] > votes[top]) {
                    top = apart;
                }
            }
        }
        int period = fundamental(votes, top);
        return period < least ? 0 : period;
    }

    /**
     * Where syncs are missing, a multiple of the frame length may have the most votes. So this returns the least
     * divisor of {@code top} whose multiples come at least halfway from the average distance's votes to those of
     * {@code top}.
     */
    private static int fundamental(int[] votes, int top) {
        double halfway = (meanOfMultiples(votes, 1, top) + votes[top]) / 2;
        for (int parts = Math.min(top, MAX_FOLLOWERS); parts > 1; parts--) {
            if (top % parts == 0 && meanOfMultiples(votes, top / parts, top) > halfway) {
                return top / parts;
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
