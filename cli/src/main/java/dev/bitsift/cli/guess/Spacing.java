package dev.bitsift.cli.guess;

import dev.bitsift.BitText;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Weighs how regularly matches come, which shows a sync so short that chance gives as many matches.
 *
 * <p>The test is a frame synchronizer's: after some matches in a row, each one frame after the last, is the next where
 * it is due? In a transport stream, 0x47 follows two in a row nearly every time, where chance gives one time in 256. As
 * with counts, the matches that come on time are weighed against the most that any of several explanations expects.
 */
final class Spacing {
    /** A capture may begin with noise, so this many stretches of it are weighed, each by itself. */
    private static final int MAX_STRETCHES = 8;

    /** The commoner chance matches are, the more it takes in a row to leave only the real syncs. */
    private static final int MAX_IN_A_ROW = 4;

    /**
     * Data in bytes or words favours some bit positions, so that matches recur at multiples of up to this many bits.
     */
    private static final int WORD_BITS = 64;

    private static final int NEARBY_DISTANCES = 16;

    private final BitText text;
    private final int fixedBits;

    /** The matches of one stretch. */
    private final int[] matches;

    private final int distance;

    private Spacing(BitText text, int fixedBits, int[] matches) {
        this.text = text;
        this.fixedBits = fixedBits;
        this.matches = matches;
        distance = Distances.commonest(matches, fixedBits);
    }

    /**
     * Returns what the spacing of the matches shows.
     *
     * @param fixedBits how many bits of the pattern are not wildcards
     * @param matches their offsets, ascending; at least one
     * @param agreement their {@link Evidence#agreement}
     * @param tries how many such lists of matches are weighed
     */
    static Evidence weigh(BitText text, int fixedBits, int[] matches, int agreement, double tries) {
        int size = Math.min(matches.length, Distances.MAX_VOTERS);
        int stretches = Math.min(MAX_STRETCHES, (matches.length + size - 1) / size);
        double bitsInAStretch = (double) text.length() * size / matches.length;
        return IntStream.range(0, stretches)
                .parallel()
                .map(i -> i * (matches.length - size) / Math.max(1, stretches - 1))
                .mapToObj(from -> new Spacing(text, fixedBits, Arrays.copyOfRange(matches, from, from + size)))
                .filter(stretch -> stretch.isSurprising(bitsInAStretch, tries * stretches))
                .map(stretch -> evidence(text, matches, stretch.distance, agreement))
                .reduce(Evidence.NONE, Evidence::orStronger);
    }

    /**
     * Stretches differ from one reading to the next, so readings are ranked by the whole text: by the surprise of a
     * match at every place where a third in a row stands.
     */
    private static Evidence evidence(BitText text, int[] matches, int distance, int agreement) {
        int[] seconds = Distances.following(matches, distance, matches);
        int[] thirds = Distances.following(seconds, distance, matches);
        double surprise = oneAFrame(thirds, distance) * Math.log((double) text.length() / matches.length);
        return new Evidence(
                surprise, distance, seconds.length, true, agreement, Syncs.ofFrames(text.length(), seconds, distance));
    }

    private boolean isSurprising(double bitsInAStretch, double tries) {
        if (distance == 0) {
            return false;
        }
        double needed = Surprise.needed(tries * Math.min(Distances.MAX_DISTANCE, span()) * MAX_IN_A_ROW);
        int[] chainEnds = matches;
        for (int inARow = 1; inARow <= MAX_IN_A_ROW; inARow++) {
            int[] events = Distances.clumps(chainEnds, fixedBits);
            int onTime = oneAFrame(Distances.following(events, distance, matches), distance);
            // The quickest explanation goes first, since it is enough for noise.
            if (Surprise.of(onTime, expectedIfUniform(events)) >= needed
                    && Surprise.of(onTime, expected(events, bitsInAStretch)) >= needed) {
                return true;
            }
            chainEnds = Distances.following(chainEnds, distance, matches);
        }
        return false;
    }

    /** Returns the most that any explanation expects of the events to have a match one frame later. */
    private double expected(int[] events, double bitsInAStretch) {
        int[] recurring = Distances.following(matches, distance, matches);
        int frames = oneAFrame(recurring, distance);
        // A sync fills one column of its frames. In a picture or a table, matches recur in other columns as well.
        double inOtherColumns = recurring.length - frames - expectedFromDensity(matches);
        // Frames that fill the text may well be alike. Elsewhere, what is alike is only a passage that repeats.
        boolean fillsTheText = 2.0 * frames * distance >= bitsInAStretch;
        double inRepeats = fillsTheText ? 0 : expectedFromRepeats(events);
        return Math.max(expectedFromDensity(events), Math.max(inOtherColumns, inRepeats));
    }

    private double expectedIfUniform(int[] events) {
        return (double) events.length * matches.length / span();
    }

    /** Returns how many of the offsets are left if none may be less than a frame after the last. */
    private static int oneAFrame(int[] offsets, int distance) {
        int kept = 0;
        int next = 0;
        for (int offset : offsets) {
            if (offset >= next) {
                kept++;
                next = offset + distance;
            }
        }
        return kept;
    }

    /**
     * Returns how many of the events a match would follow by one frame, merely because matches are common. They may
     * crowd in one part of the text or at one bit of its words, so this goes by nearby distances that keep the bit of
     * the word.
     */
    private double expectedFromDensity(int[] events) {
        int step = Math.min(WORD_BITS, Integer.lowestOneBit(distance));
        int followers = 0;
        int tried = 0;
        for (int i = 1; i <= NEARBY_DISTANCES; i++) {
            int nearby = distance + i * step;
            if (nearby % distance != 0) {
                followers += Distances.following(events, nearby, matches).length;
                tried++;
            }
        }
        // If every such distance is a multiple of this one, the frames cannot be told from words.
        double atNearby = tried == 0 ? events.length : (double) followers / tried;
        return Math.max(atNearby, expectedIfUniform(events));
    }

    /**
     * Returns after how many of the events the bits in the middle of the frame recur too, as if all of it were copied.
     */
    private int expectedFromRepeats(int[] events) {
        int width = Math.min(fixedBits, Long.SIZE);
        int repeats = 0;
        for (int event : events) {
            int middle = event + distance / 2;
            if (middle + distance + width <= text.length()
                    && text.bits(middle, width) == text.bits(middle + distance, width)) {
                repeats++;
            }
        }
        return repeats;
    }

    private int span() {
        return matches[matches.length - 1] - matches[0] + 1;
    }
}
