package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import java.util.BitSet;

/**
 * Probes one pair of bytes in each stride, for a set. Wherever a member starts, some probe falls on it at one of
 * {@code 8 * stride} positions, and a table says which pairs can lie there. Where a probe passes, {@link PairShiftOr}
 * decides 64 starts, and it is the fallback too. Random text passes so often that {@link Prefiltered} would cost a
 * tenth of the speed, so this class applies the {@link Backoff} itself.
 *
 * <p>Take the members {@code 1ACFFC1D} and {@code 034776C7}, and a stride of 2. The table holds the 16 bits from each
 * of positions 1 to 16 of both. In the text {@code 03 59 FF 83 A0}, the probe at byte 2 reads {@code FF 83}, which the
 * first member has at position 13. So the probe passes, and Shift-Or then finds the candidate at bit 3.
 *
 * <p>Memory: 64 KiB, plus the table of {@link PairShiftOr}. Search: one lookup per stride.
 */
public final class SetProbes implements Kernel {
    private static final int MIN_STRIDE = 2;
    private static final int MAX_STRIDE = 8;

    interface InnerLoop {
        /**
         * Returns the first of {@code from, from + 4 * stride, ...} at which one of four probes passes, or else the
         * first that is not before {@code end}.
         */
        int skip(byte[] factors, int stride, Bits text, int from, int end);
    }

    /**
     * The positions in the members at which probes are to meet them. If the members are short, the probes overhang both
     * ends.
     */
    public record Layout(PairShiftOr.Layout verifier, int stride, int first, double speed) {
        /** Returns the fastest layout. */
        public static Layout of(PairShiftOr.Layout verifier) {
            Layout best = of(verifier, MIN_STRIDE);
            for (int stride = MIN_STRIDE + 1; stride <= MAX_STRIDE && best.stride == stride - 1; stride++) {
                Layout longer = of(verifier, stride);
                best = longer.speed > best.speed ? longer : best;
            }
            return best;
        }

        private static Layout of(PairShiftOr.Layout verifier, int stride) {
            Pairs pairs = verifier.pairs();
            int spare = pairs.shortest() - (8 * stride - 1 + Pairs.BITS);
            int first = Math.min(1, (spare + 1) / 2);
            double passRate = 0;
            for (int position = first; position < first + 8 * stride; position++) {
                passRate += pairs.passRate(position, Pairs.BITS);
            }
            double time = (Costs.SET_PROBE + Costs.SET_PROBE_FALSE_POSITIVE * passRate) / stride
                    + verifier.falsePositiveTime();
            return new Layout(verifier, stride, first, 1 / time);
        }
    }

    private final byte[] factors = new byte[1 << Pairs.BITS];
    private final PairShiftOr verifier;
    private final Backoff backoff;
    private final InnerLoop loop;
    private final int stride;

    /** The probe this many bytes after a start's byte is the last that can meet a match there. */
    private final int lag;
    /** The probe this many bytes after a start's byte meets a match from its first bit, or from before. */
    private final int lead;

    /** Builds the table. {@code verifier} must have been built from {@code layout.verifier()}. */
    public SetProbes(Layout layout, PairShiftOr verifier) {
        this.verifier = verifier;
        backoff = Backoff.of(layout.verifier.speed(), 1);
        stride = layout.stride;
        loop = SetProbeLoop.of(stride);
        int last = layout.first + 8 * stride - 1;
        lead = last / 8;
        lag = (last + 7) / 8;
        for (int position = layout.first; position <= last; position++) {
            BitSet keys = layout.verifier.pairs().keys(position, Pairs.BITS);
            for (int key = keys.nextSetBit(0); key >= 0; key = keys.nextSetBit(key + 1)) {
                factors[key] = 1;
            }
        }
    }

    @Override
    public int find(Bits text, int from, int to) {
        // This is done in longs, because probes for the last starts of the largest buffer lie past the largest int.
        int end = (int) Math.min((long) to + lag, text.endByte() - 3 * stride - 7);
        long account = backoff.newAccount();
        for (long at = from; at < to; at += 8) {
            long before = at;
            if (at + lead < end) {
                at = Math.max(at, loop.skip(factors, stride, text, (int) at + lead, end) - lag);
            }
            account = backoff.charge(account, (int) (at - before) + 8);
            if (Backoff.stretch(account) > 0 && at < to) {
                at = verifier.find(text, (int) at, (int) Math.min(to, at + Backoff.stretch(account)));
            }
            long starts = at < to ? verifier.starts(text, at) : 0;
            if (starts != 0) {
                return PairShiftOr.firstCandidate(at, starts, to);
            }
        }
        return to;
    }
}
