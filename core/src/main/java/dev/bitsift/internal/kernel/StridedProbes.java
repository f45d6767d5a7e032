package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * Converts the starts of a search into the places of a {@link ProbeLayout}'s probes, and back. Subclasses hold the
 * factors.
 */
abstract class StridedProbes implements Kernel {
    /**
     * One iteration of the loop makes this many probes. A loop of single probes runs at full or half speed, depending
     * on where the JIT happens to place it.
     */
    static final int UNROLL = 8;

    interface InnerLoop {
        /**
         * Returns the first of {@code from, from + UNROLL * stride, ...} whose iteration may read a factor, or else the
         * first that is not before {@code end}.
         */
        int skip(StridedProbes probes, Bits text, int from, int end);
    }

    final int stride;
    private final InnerLoop loop;
    private final int lead;
    private final int lag;
    private final int span;

    StridedProbes(ProbeLayout layout) {
        stride = layout.stride();
        loop = ProbeLoop.of(getClass(), stride);
        lead = layout.lead();
        lag = layout.lag();
        span = layout.span();
    }

    abstract void add(long factor);

    /** Returns whether the low bits of these bytes may be a factor. */
    abstract boolean passes(long bytes);

    /** Returns a quicker form of {@link #passes} in bit 0. It may have more false positives. */
    abstract long glance(long bytes);

    @Override
    public final int span() {
        return span;
    }

    @Override
    public final int find(Bits text, int from, int to) {
        // This is done in longs, because probes for the last starts of the largest buffer lie past the largest int.
        long end = (long) to + lag;
        int loopEnd = (int) Math.min(end, text.endByte() - (UNROLL - 1L) * stride - 7);
        // The loop counts in ints, and steps once more after its last iteration.
        loopEnd = Math.min(loopEnd, Integer.MAX_VALUE - UNROLL * stride);
        long at = (long) from + lead;
        while (at < end) {
            if (at < loopEnd) {
                at = loop.skip(this, text, (int) at, loopEnd);
            }
            for (int i = 0; i < UNROLL && at < end; i++, at += stride) {
                if (passes(text.paddedBytes(at))) {
                    return (int) Math.max(from, at - lag);
                }
            }
        }
        return to;
    }
}
