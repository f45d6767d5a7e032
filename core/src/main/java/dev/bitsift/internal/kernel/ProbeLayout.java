package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Skip idea, for one run of a pattern or many. A <em>probe</em> reads {@code width} bits of the text, once
 * in every {@code stride} bytes. Wherever a run occurs, some probe falls on it at one of {@code 8 * stride} positions,
 * and reads a <em>factor</em> of the run. A probe that reads no factor therefore rules out a stride of starts.
 *
 * <p>Take the run {@code 1ACFFC1D}, a width of 16 and a stride of 2. Its factors are the 16 bits from each of positions
 * 0 to 15: {@code 1ACF}, {@code 359F}, and so on up to {@code FE0E}. In the text {@code 03 59 FF 83 A0}, the probe at
 * byte 1 reads {@code 59 FF}. That is the factor at position 5, so the starts near it are candidates, and the run does
 * occur at bit 3.
 *
 * <p>A short run has too few positions, so probes may overhang its ends. Each bit of overhang doubles a position's
 * factors.
 *
 * @param verifierSpeed the speed of the kernel that verifies the probes' candidates
 */
public record ProbeLayout(List<FixedRun> runs, int width, int stride, double verifierSpeed) {
    // Probes this far apart already skip whole cache lines, and a longer stride only grows the table.
    private static final int MAX_STRIDE = 128;
    private static final int MAX_FACTORS = 1 << 16;
    // This is the overhang at both ends together, in bits. It adds 37 factors to a run.
    private static final int MAX_OVERHANG = 7;

    /** Returns the fastest layout, or null if the runs are too short for any. */
    public static @Nullable ProbeLayout of(List<FixedRun> runs, double verifierSpeed) {
        int bits = Integer.MAX_VALUE;
        for (FixedRun run : runs) {
            bits = Math.min(bits, run.bits());
        }
        // The text of a skewed pattern is likely to be skewed too, and passes narrow probes far more often than chance.
        boolean skewed = runs.get(0).needle().isSkewed();
        int minWidth = bits >= (skewed ? 88 : 384) ? 64 : bits >= 192 ? 32 : bits >= 88 ? 24 : 16;
        ProbeLayout best = null;
        for (int width = minWidth; width <= Math.max(32, minWidth); width += 8) {
            for (int overhang = 0; overhang <= (skewed ? 0 : MAX_OVERHANG); overhang += MAX_OVERHANG) {
                int stride = Math.min((bits + overhang - width + 1) / 8, maxStride(width, runs.size()));
                ProbeLayout layout = new ProbeLayout(runs, width, rounded(stride), verifierSpeed);
                if (stride >= (skewed ? 2 : 1) && (best == null || layout.speed() > best.speed())) {
                    best = layout;
                }
            }
        }
        return best;
    }

    /** Rounds a stride down to its highest four bits, since each stride costs the JIT a copy of {@link ProbeLoop}. */
    private static int rounded(int stride) {
        return stride & -Math.max(1, Integer.highestOneBit(stride) / 8);
    }

    private static int maxStride(int width, int runs) {
        return width == PairProbes.WIDTH
                ? PairProbes.MAX_STRIDE
                : Math.max(1, Math.min(MAX_STRIDE, MAX_FACTORS / 8 / runs));
    }

    /** Returns the speed, on the scale of {@link Costs}. */
    public double speed() {
        long factors = factorCount();
        double exit = Costs.PROBE_FALSE_POSITIVE;
        double falsePositive = exit + span() / verifierSpeed;
        if (width == PairProbes.WIDTH) {
            // Half of the pairs that hit the table differ in the remaining bit. They leave the inner loop, but are not
            // verified.
            return stride / (Costs.PAIR_PROBE + (exit + falsePositive) * 0.5 * factors / PairProbes.SLOTS);
        }
        double probe = HashedProbes.glancesAtOneBit(this) ? Costs.SPARSE_PROBE : Costs.HASHED_PROBE;
        probe += stride * Costs.BYTE_FETCHED;
        return stride
                / (probe + falsePositive * (factors / Math.scalb(1.0, width) + HashedProbes.collisionRate(factors)));
    }

    public Kernel build(boolean lsbFirst) {
        return width == PairProbes.WIDTH ? new PairProbes(this, lsbFirst) : HashedProbes.of(this, lsbFirst);
    }

    private int overhang(FixedRun run) {
        return Math.max(0, 8 * stride + width - 1 - run.bits());
    }

    /** Returns the first of the positions in the pattern at which a probe is to meet this run. */
    private int firstPosition(FixedRun run) {
        return run.first() - overhang(run) / 2;
    }

    /** Returns the distance in bytes from a start's byte to the first probe that can fall on a run of a match there. */
    int lead() {
        int earliest = Integer.MAX_VALUE;
        for (FixedRun run : runs) {
            earliest = Math.min(earliest, firstPosition(run));
        }
        return (earliest + 8 * stride - 1) / 8;
    }

    /** Returns the greatest distance in bytes by which a start can lie before a probe that says something about it. */
    int lag() {
        int latest = Integer.MIN_VALUE;
        for (FixedRun run : runs) {
            latest = Math.max(latest, firstPosition(run));
        }
        return (latest + 8 * stride + 6) / 8;
    }

    /** Returns how many bytes of starts must be verified when one probe passes. */
    int span() {
        return lag() - lead() + stride + 1;
    }

    long factorCount() {
        long count = 0;
        for (FixedRun run : runs) {
            int left = overhang(run) / 2;
            int right = overhang(run) - left;
            count += 8L * stride - left - right + (2L << left) + (2L << right) - 4;
        }
        return count;
    }

    /** Adds each factor as a little-endian load would read it. */
    void addFactorsTo(StridedProbes probes, boolean lsbFirst) {
        long read = -1L << (64 - width);
        for (FixedRun run : runs) {
            int first = firstPosition(run);
            for (int position = first; position < first + 8 * stride; position++) {
                long known = run.within(position) & read;
                long factor = Bits.reorder(run.needle().ones(position) & known, lsbFirst);
                long free = known == read ? 0 : Bits.reorder(read ^ known, lsbFirst);
                // This counts down through every subset of the free bits.
                for (long guess = free; guess != 0; guess = (guess - 1) & free) {
                    probes.add(factor | guess);
                }
                probes.add(factor);
            }
        }
    }
}
