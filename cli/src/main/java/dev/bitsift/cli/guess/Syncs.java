package dev.bitsift.cli.guess;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The matches that are taken for syncs, and the parts of the input that they account for. */
final class Syncs {
    static final Syncs NONE = new Syncs(1, new int[0], 0);

    private static final int SAMPLED_PLACES = 1000;

    private final long textBits;
    private final int[] offsets;
    private final int reach;

    /** The offsets ascend, and each accounts for the text within {@code reach} bits of it. */
    Syncs(long textBits, int[] offsets, int reach) {
        this.textBits = textBits;
        this.offsets = offsets;
        this.reach = reach;
    }

    /**
     * Returns the syncs of frames, given the matches that come one frame after another. Each also accounts for the
     * frames around it, whose syncs may have been lost.
     */
    static Syncs ofFrames(long textBits, int[] recurring, int distance) {
        return new Syncs(textBits, recurring, 2 * distance);
    }

    /** Returns whether the others account for the places of most of these. */
    boolean lieWithin(List<Syncs> others) {
        return share(others, Arrays.stream(offsets).mapToDouble(offset -> (double) offset / textBits)) > 0.5;
    }

    /** Returns about what share of the input these account for. */
    static double share(List<Syncs> all) {
        return share(all, IntStream.range(0, SAMPLED_PLACES).mapToDouble(i -> (i + 0.5) / SAMPLED_PLACES));
    }

    /** Decodings differ in length, so a place in the input is a number from 0 to 1. */
    private static double share(List<Syncs> all, DoubleStream places) {
        return places.map(place -> all.stream().anyMatch(syncs -> syncs.accountsFor(place)) ? 1 : 0)
                .average()
                .orElse(1);
    }

    private boolean accountsFor(double place) {
        int offset = (int) Math.round(place * textBits);
        int found = Arrays.binarySearch(offsets, offset - reach);
        int next = found < 0 ? -found - 1 : found;
        return next < offsets.length && offsets[next] <= offset + reach;
    }
}
