package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Backoff;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PrefixKernel;

/**
 * A matcher for several patterns. It yields only candidates, a byte at a time. They are the starts at which the text
 * begins as some pattern does. {@link Members} says which match there. Where too few do, the search falls back on the
 * members' own matchers.
 */
public final class SetMatcher implements Matcher {
    // This keeps the time of 2048 members at eight starts within an int.
    private static final int MAX_BITS_CHARGED = 1 << 18;

    private final Kernel kernel;
    private final PrefixKernel prefixes;
    private final Members members;
    private final MemberMatchers oneByOne;
    private final Backoff backoff;
    private final int comparisonTicks;

    /** Creates the matcher. {@code oneByOneSpeed} is the speed of all the members' own matchers together. */
    public SetMatcher(Kernel kernel, Members members, MemberMatchers oneByOne, double oneByOneSpeed) {
        this.kernel = kernel;
        this.prefixes = new PrefixKernel(members.needles(), members.maxErrors());
        this.members = members;
        this.oneByOne = oneByOne;
        // Each matcher may compare its whole pattern once, whenever it is started.
        double startNanos = 0;
        for (int i = 0; i < members.matcherCount(); i++) {
            startNanos += Costs.MATCHER_START
                    + nanosToCompare(members.needle(members.firstMember(i)).fixedCount());
        }
        backoff = new Backoff(oneByOneSpeed, Costs.FALSE_POSITIVE + Costs.PREFIX_TEST, startNanos);
        comparisonTicks =
                Backoff.ticks(Costs.COMPARISON + nanosToCompare(Math.min(members.mostFixedBits(), MAX_BITS_CHARGED)));
    }

    private static double nanosToCompare(int bits) {
        int bytes = bits / 8;
        return bytes * Costs.BYTE_COMPARED;
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        if (WordMatcher.isDense(from, previous)) {
            return from;
        }
        int candidate = kernel.find(text, (int) (from >>> 3), WordMatcher.endByte(last));
        return WordMatcher.firstStart(candidate, from, last);
    }

    @Override
    public long matchesAt(Bits text, long at, long last) {
        return Matcher.upTo(prefixes.starts(text, (int) (at >>> 3)) >>> (at & 7), at, last);
    }

    @Override
    public long resume(long at, long matches) {
        return (at | 7) + 1;
    }

    public MemberMatchers oneByOne() {
        return oneByOne;
    }

    public Backoff backoff() {
        return backoff;
    }

    /** Returns how many {@linkplain Backoff#ticks ticks} the comparisons at these candidates may take. Many members may begin as a fill does. */
    public int comparisonTime(Bits text, long at, long candidates) {
        int comparisons = 0;
        for (long left = candidates; left != 0; left &= left - 1) {
            comparisons += members.heads().countPossible(text.word(at + Long.numberOfTrailingZeros(left)));
        }
        return comparisons * comparisonTicks;
    }
}
