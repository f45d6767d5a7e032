package dev.bitsift.internal.kernel;

/**
 * Probes of 24 to 64 bits, whose factors are kept in a Bloom filter. A hash picks a word and one bit in it, and the probe's
 * own low bits pick another.
 *
 * <p>Preparation: one step a factor. Memory: from 2 KiB to 256 KiB.
 */
class HashedProbes extends StridedProbes {
    private static final int MIN_WORDS = 1 << 8;
    private static final int MAX_WORDS = 1 << 15;
    private static final int MAX_SPARSE_FACTORS = 512;
    private static final int MAX_SPARSE_WORDS = 1 << 11;

    /**
     * Probes whose Bloom filter is so sparse that the inner loop tests only one of the two bits, which takes little
     * more than half the time.
     */
    private static final class Sparse extends HashedProbes {
        Sparse(ProbeLayout layout) {
            super(layout);
        }

        @Override
        long glance(long bytes) {
            return word(bytes * multiplier) >>> bytes;
        }
    }

    final long multiplier;
    private final long[] words;

    // These are the positions in a hash at which the word's index and the bit's index begin.
    private final int wordShift;
    private final int bitShift;

    private HashedProbes(ProbeLayout layout) {
        super(layout);
        // The shift drops the bytes beyond the probe's width, which saves a mask.
        multiplier = 0x9E3779B97F4A7C15L << (64 - layout.width());
        words = new long[wordsFor(layout.factorCount())];
        wordShift = Long.numberOfLeadingZeros(words.length - 1L);
        bitShift = wordShift - 6;
    }

    static HashedProbes of(ProbeLayout layout, boolean lsbFirst) {
        HashedProbes probes = glancesAtOneBit(layout) ? new Sparse(layout) : new HashedProbes(layout);
        layout.addFactorsTo(probes, lsbFirst);
        return probes;
    }

    /**
     * Returns whether the inner loop may test just one bit. It may not for a skewed pattern, because the low bits of
     * skewed text are nearly always the same, and so is the bit that they pick.
     */
    static boolean glancesAtOneBit(ProbeLayout layout) {
        return isSparse(layout.factorCount()) && !layout.runs().get(0).needle().isSkewed();
    }

    private static boolean isSparse(long factors) {
        return factors <= MAX_SPARSE_FACTORS;
    }

    private static int wordsFor(long factors) {
        long rounded = 2 * Long.highestOneBit(factors - 1);
        return (int) Math.max(
                MIN_WORDS,
                isSparse(factors) ? Math.min(8 * rounded, MAX_SPARSE_WORDS) : Math.min(2 * rounded, MAX_WORDS));
    }

    /** Returns the chance that a probe which is not a factor finds both of its bits set. */
    static double collisionRate(long factors) {
        double perWord = (double) factors / wordsFor(factors);
        return Math.min(1, perWord * (perWord + 1) / 1024);
    }

    @Override
    final void add(long factor) {
        long hash = factor * multiplier;
        words[(int) (hash >>> wordShift)] |= (1L << factor) | (1L << (hash >>> bitShift));
    }

    final long word(long hash) {
        // The mask changes nothing, but spares a bounds check.
        return words[(int) (hash >>> wordShift) & (words.length - 1)];
    }

    private long bothBits(long bytes) {
        long hash = bytes * multiplier;
        long word = word(hash);
        return (word >>> bytes) & (word >>> (hash >>> bitShift));
    }

    @Override
    long glance(long bytes) {
        return bothBits(bytes);
    }

    @Override
    final boolean passes(long bytes) {
        return (bothBits(bytes) & 1) != 0;
    }
}
