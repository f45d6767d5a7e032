package dev.bitsift.internal.plan;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.BinaryBoyerMoore;
import dev.bitsift.internal.paper.BinaryHash;
import dev.bitsift.internal.paper.BinaryNaive;
import dev.bitsift.internal.paper.BinarySkip;
import dev.bitsift.internal.paper.Blocks;
import dev.bitsift.internal.paper.PaperMatcher;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's algorithm that runs for a request: the one asked for, or the nearest that applies to the pattern.
 *
 * @param note why it is not the one asked for, or empty
 */
record PaperVariant(Algorithm algorithm, int k, int hashBits, String note) {
    private static final int DEFAULT_HASH_BITS = 16;

    static PaperVariant of(Options options) {
        Algorithm algorithm = options.algorithm();
        if (algorithm == Algorithm.AUTO) {
            algorithm = options.hashBits() == Options.UNSET ? Algorithm.SKIP : Algorithm.HASH;
        }
        int asked = options.blockSize() == Options.UNSET ? 8 : options.blockSize();
        refuseUnlessOffered(options, algorithm, asked);

        Needle needle = options.members().needle(0);
        if (needle.hasWildcards() && algorithm != Algorithm.NAIVE) {
            return new PaperVariant(Algorithm.NAIVE, asked, 0, algorithm + " cannot apply to wildcards");
        }
        int blocksNeeded = algorithm == Algorithm.SKIP ? 2 : algorithm == Algorithm.HASH ? 1 : 0;
        int k = asked;
        while (k >= 8 && needle.length() < blocksNeeded * k) {
            k /= 2;
        }
        String note = k == asked ? "" : algorithm + " at k = " + asked + " needs " + blocksNeeded * asked + " bits";
        if (k < 8) {
            return new PaperVariant(Algorithm.NAIVE, asked, 0, note);
        }
        int hashBits = options.hashBits() == Options.UNSET ? DEFAULT_HASH_BITS : options.hashBits();
        return new PaperVariant(algorithm, k, Math.min(hashBits, k), note);
    }

    private static void refuseUnlessOffered(Options options, Algorithm algorithm, int k) {
        if (options.members().size() > 1 || options.members().maxErrors() > 0) {
            throw new IllegalArgumentException("the paper's algorithms find one exact pattern: for bit errors, several"
                    + " patterns, inverted polarity, QPSK or an NRZ code, use algorithm AUTO without a block size or"
                    + " hash bits");
        }
        if (algorithm == Algorithm.BOYER_MOORE && (k != 8 || options.engine() == Engine.SIMD)) {
            throw new IllegalArgumentException("BOYER_MOORE is offered at k = 8 on the scalar engine;"
                    + " NAIVE, HASH and SKIP are offered at k = 8, 16, 32 and 64 on both engines");
        }
        if (options.hashBits() != Options.UNSET && algorithm != Algorithm.HASH) {
            throw new IllegalArgumentException("hash bits are offered for algorithm HASH, not for " + algorithm);
        }
        if (options.hashBits() > k) {
            throw new IllegalArgumentException(
                    "hash bits are offered from 1 up to the block size, which is " + k + ", not " + options.hashBits());
        }
    }

    Strategy<Matcher> strategy(Options options, @Nullable VectorKernels vectors, boolean lsbFirst) {
        Needle needle = options.members().needle(0);
        String name = algorithm + " at k = " + k + (algorithm == Algorithm.HASH ? ", K = " + hashBits : "");
        PaperMatcher scalar = scalar(needle, Blocks.of(k, lsbFirst));
        Strategy<Matcher> strategy = Strategy.scalar(name, scalar, Double.NaN);
        if (vectors != null && algorithm != Algorithm.BOYER_MOORE) {
            strategy = vector(scalar, needle, vectors, lsbFirst).describedAs(name + scalarPart());
        }
        strategy = strategy.keyedBy(List.of(algorithm, k));
        return note.isEmpty() ? strategy : strategy.because(note);
    }

    private PaperMatcher scalar(Needle needle, Blocks blocks) {
        return switch (algorithm) {
            case HASH -> new BinaryHash(needle, blocks, hashBits);
            case SKIP -> new BinarySkip(needle, blocks);
            case BOYER_MOORE -> new BinaryBoyerMoore(needle, blocks);
            default -> new BinaryNaive(needle, blocks);
        };
    }

    private Strategy<Matcher> vector(PaperMatcher scalar, Needle needle, VectorKernels vectors, boolean lsbFirst) {
        return algorithm == Algorithm.NAIVE
                ? vectors.naive(scalar, needle, k, lsbFirst)
                : vectors.skipping(scalar, needle, lsbFirst);
    }

    /** Returns the part of the description that says what a SIMD variant leaves to scalar code. */
    private String scalarPart() {
        return switch (algorithm) {
            case HASH -> " (lanes compare windows; stretches of long shifts are scalar)";
            case SKIP -> " (lanes compare candidates; stretches of empty buckets are scalar)";
            default -> "";
        };
    }
}
