package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * Probes of 24 to 64 bits, whose factors are kept in a Bloom filter: a hash picks a word and two bits in it.
 *
 * <p>Preparation: one step a factor. Memory: 8 bytes a factor, from 2 KiB to 256 KiB.
 */
final class HashedProbes extends StridedProbes {
    private static final int MIN_WORDS = 1 << 8;
    private static final int MAX_WORDS = 1 << 15;
    private static final int WORDS_IN_FIRST_LEVEL_CACHE = 1 << 12;

    private final long[] words;
    private final long multiplier;

    // Where in a hash the word's number and those of the two bits begin.
    private final int wordShift;
    private final int firstShift;
    private final int secondShift;

    HashedProbes(ProbeLayout layout, boolean lsbFirst) {
        super(layout);
        // The shift drops the bytes beyond the probe's width, which saves a mask.
        multiplier = 0x9E3779B97F4A7C15L << (64 - layout.width());
        words = new long[wordsFor(layout.factorCount())];
        wordShift = Long.numberOfLeadingZeros(words.length - 1L);
        firstShift = wordShift - 6;
        secondShift = Math.max(firstShift - 6, 64 - layout.width());
        layout.addFactorsTo(this, lsbFirst);
    }

    private static int wordsFor(long factors) {
        return (int) Math.max(MIN_WORDS, Math.min(2 * Long.highestOneBit(factors - 1), MAX_WORDS));
    }

    static boolean isLarge(long factors) {
        return wordsFor(factors) > WORDS_IN_FIRST_LEVEL_CACHE;
    }

    /** The chance that both bits of a probe that is no factor are set. */
    static double collisionRate(long factors) {
        double perWord = (double) factors / wordsFor(factors);
        return Math.min(1, perWord * (perWord + 1) / 1024);
    }

    @Override
    void add(long factor) {
        long hash = factor * multiplier;
        words[(int) (hash >>> wordShift) & (words.length - 1)] |=
                (1L << (hash >>> firstShift)) | (1L << (hash >>> secondShift));
    }

    @Override
    boolean passes(long bytes) {
        return (probe(bytes) & 1) != 0;
    }

    /** The answer is in bit 0. The mask changes nothing, but spares a bounds check. */
    private long probe(long bytes) {
        long hash = bytes * multiplier;
        long word = words[(int) (hash >>> wordShift) & (words.length - 1)];
        return (word >>> (hash >>> firstShift)) & (word >>> (hash >>> secondShift));
    }

    @Override
    int skipTurns(Bits text, int from, int end) {
        byte[] array = text.array();
        return array != null ? skipInArray(array, from, end) : skipInBuffer(text, from, end);
    }

    private int skipInArray(byte[] text, int from, int end) {
        int step = stride;
        int at = from;
        for (; at < end; at += 4 * step) {
            long passed = probe((long) Bits.ARRAY_LONG.get(text, at))
                    | probe((long) Bits.ARRAY_LONG.get(text, at + step))
                    | probe((long) Bits.ARRAY_LONG.get(text, at + 2 * step))
                    | probe((long) Bits.ARRAY_LONG.get(text, at + 3 * step));
            if ((passed & 1) != 0) {
                break;
            }
        }
        return at;
    }

    private int skipInBuffer(Bits text, int from, int end) {
        int step = stride;
        int at = from;
        for (; at < end; at += 4 * step) {
            long passed = probe(text.bufferBytes(at))
                    | probe(text.bufferBytes(at + step))
                    | probe(text.bufferBytes(at + 2 * step))
                    | probe(text.bufferBytes(at + 3 * step));
            if ((passed & 1) != 0) {
                break;
            }
        }
        return at;
    }
}
