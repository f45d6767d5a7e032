package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The pairs of text bytes that can lie under each position of a set's members, and so the source of its tables. A pair's
 * <em>key</em> is its low bits, as a little-endian load reads it.
 */
public final class Pairs {
    static final int BITS = 16;
    // A sample of this many members tells well enough how often text passes a larger set.
    private static final int MAX_SAMPLED = 128;

    private static final VarHandle PAIR = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    private final List<Needle> needles;
    private final boolean lsbFirst;
    private final int shortest;

    // At index n, these hold the chance that n bits are all ones, or all zeros, in a text that has the members' share
    // of ones.
    private final double[] allOnes = new double[BITS + 1];
    private final double[] allZeros = new double[BITS + 1];

    public Pairs(List<Needle> needles, boolean lsbFirst) {
        this.needles = needles;
        this.lsbFirst = lsbFirst;
        int length = Integer.MAX_VALUE;
        double share = 0;
        for (Needle needle : needles) {
            length = Math.min(length, needle.length());
            share += needle.shareOfOnes() / needles.size();
        }
        shortest = length;
        for (int count = 0; count <= BITS; count++) {
            allOnes[count] = Math.pow(share, count);
            allZeros[count] = Math.pow(1 - share, count);
        }
    }

    static int load(byte[] text, int at) {
        return (char) PAIR.get(text, at);
    }

    int shortest() {
        return shortest;
    }

    /** Returns the keys that fit some member's 16 bits from {@code position}, which may be negative. */
    BitSet keys(int position, int keyBits) {
        BitSet keys = new BitSet(1 << keyBits);
        // Members that end early are much alike here, and each would fill most of the table again.
        Set<Integer> done = new HashSet<>();
        for (Needle needle : needles) {
            int ones = key(needle.ones(position), keyBits);
            int free = key(~needle.fixed(position), keyBits);
            if (Integer.bitCount(free) == keyBits) {
                keys.set(0, 1 << keyBits);
                break;
            }
            if (free != 0 && done.add((free << BITS) | ones)) {
                // This counts down through every subset of the free bits.
                for (int guess = free; guess != 0; guess = (guess - 1) & free) {
                    keys.set(ones | guess);
                }
            }
            keys.set(ones);
        }
        return keys;
    }

    /** Returns about how often a pair of the text has one of the {@link #keys} for this position. */
    double passRate(int position, int keyBits) {
        double fitsNone = 1;
        int sampled = Math.min(needles.size(), MAX_SAMPLED);
        for (int i = 0; i < sampled; i++) {
            Needle needle = needles.get(i * needles.size() / sampled);
            int ones = Integer.bitCount(key(needle.ones(position), keyBits));
            int fixed = Integer.bitCount(key(needle.fixed(position), keyBits));
            fitsNone *= 1 - allOnes[ones] * allZeros[fixed - ones];
        }
        return 1 - (sampled == needles.size() ? fitsNone : Math.pow(fitsNone, (double) needles.size() / sampled));
    }

    private int key(long bits, int keyBits) {
        return (int) Bits.reorder(bits, lsbFirst) & ((1 << keyBits) - 1);
    }
}
