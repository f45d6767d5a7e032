package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.LoopTables;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/**
 * A kernel for many patterns. Three text bytes are hashed in eight ways, once a vector; each of two groups of patterns
 * then has a table for each hash, as in a Bloom filter, with one result bit for each shift.
 *
 * <p>Take {@code 1ACFFC1D}, the text {@code 03 59 FF 83 A0}, and fields of four bits. The three bytes after the start
 * byte are {@code 59 FF 83}. Their low fields {@code 9, F, 3} are the first three hashes, and exclusive ors with their
 * high fields give {@code A, C, 1, A, 7}. The pattern has the same bytes at shift 3, so all eight lookups in its group
 * have bit 3 set, and that start is a candidate.
 *
 * <p>Preparation: constant for each pattern. Memory: 32 bytes a pattern. Search: 16 lookups a vector.
 */
public final class SetKernel extends LoopTables {
    /**
     * Each hash is an exclusive or of fields. Bits 0 to 2 take the low index bits of the three bytes, and bits 3 to 5
     * their high ones. {@link SetLoop} computes the same eight.
     */
    private static final int[] HASHES = {
        0b000_001, 0b000_010, 0b000_100, 0b001_010, 0b010_100, 0b100_001, 0b011_000, 0b110_000
    };

    // With groups of this size a fifth of each table is set, and eight lookups let one start in 200,000 pass.
    private static final int GROUP_SIZE = Vectors.BYTES / 4;

    // The tables of two groups stay in registers.
    private static final int GROUPS = 2;

    // From this length the three bytes after the start byte hold more of a pattern than the three from it.
    private static final int BITS_TO_SKIP_START_BYTE = 28;

    private static final Loops LOOPS = new Loops(MethodHandles.lookup(), SetLoop.class, GROUPS * HASHES.length) {
        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = SampleText.needle(32, 1);
            return List.of(new WarmUpSample(
                    new SetKernel(List.of(sample, SampleText.needle(32, 2)), 1, false), sample));
        }
    };

    final byte[] tables;

    private SetKernel(List<Needle> needles, int offset, boolean lsbFirst) {
        super(LOOPS, Vectors.BYTES, offset, 2);
        tables = new byte[GROUPS * HASHES.length * Vectors.BYTES];
        for (int i = 0; i < needles.size(); i++) {
            for (int shift = 0; shift < 8; shift++) {
                long ones = Bits.reorder(needles.get(i).ones(8 * offset - shift), lsbFirst);
                long fixed = Bits.reorder(needles.get(i).fixed(8 * offset - shift), lsbFirst);
                for (int hash = 0; hash < HASHES.length; hash++) {
                    mark((i % GROUPS * HASHES.length + hash) * Vectors.BYTES, HASHES[hash], ones, fixed, shift);
                }
            }
        }
    }

    public static Strategy<Kernel> of(List<Needle> needles, boolean lsbFirst, Kernel edges) {
        List<Kernel> kernels = new ArrayList<>();
        double passRate = 0;
        for (int i = 0; i < needles.size(); i += GROUPS * GROUP_SIZE) {
            List<Needle> share = needles.subList(i, Math.min(needles.size(), i + GROUPS * GROUP_SIZE));
            SetKernel kernel = new SetKernel(share, offset(share), lsbFirst);
            passRate += kernel.passRate(share);
            kernels.add(new VectorKernel(kernel, edges));
        }
        // Each false positive starts all the kernels again.
        double time = Math.pow(kernels.size(), Costs.SET_KERNELS_EXPONENT) / Vectors.speed(Costs.SET_KERNEL)
                + passRate * Costs.FALSE_POSITIVE * (1 + kernels.size());
        return Strategy.vector("hashed vector lookups", UnionKernel.of(kernels), 1 / time, LoopNeeds.of(LOOPS));
    }

    /** Returns about how many starts in a byte of random text pass: by collisions of all hashes, or by fitting a pattern. */
    private double passRate(List<Needle> needles) {
        double rate = 0;
        for (int shift = 0; shift < 8; shift++) {
            for (int group = 0; group < GROUPS; group++) {
                double collides = 1;
                for (int hash = 0; hash < HASHES.length; hash++) {
                    collides *= shareAllowed((group * HASHES.length + hash) * Vectors.BYTES, shift);
                }
                rate += collides;
            }
            for (Needle needle : needles) {
                rate += Math.scalb(1.0, -Long.bitCount(needle.fixed(8 * offset - shift) >>> (Long.SIZE - 24)));
            }
        }
        return rate;
    }

    private double shareAllowed(int table, int shift) {
        int allowed = 0;
        for (int index = 0; index < Vectors.BYTES; index += Long.BYTES) {
            allowed +=
                    Long.bitCount((long) Bits.ARRAY_LONG.get(tables, table + index) & (0x0101010101010101L << shift));
        }
        return (double) allowed / Vectors.BYTES;
    }

    private static int offset(List<Needle> needles) {
        return needles.stream().allMatch(needle -> needle.length() >= BITS_TO_SKIP_START_BYTE) ? 1 : 0;
    }

    /** Sets the shift's bit under every value that the hash can take when the pattern is there. */
    private void mark(int table, int fields, long ones, long fixed, int shift) {
        long value = 0;
        long known = Vectors.BYTES - 1L;
        for (int field = 0; field < 6; field++) {
            if (((fields >>> field) & 1) != 0) {
                int lowBit = 8 * (field % 3) + (field < 3 ? 0 : 8 - Vectors.INDEX_BITS);
                value ^= ones >>> lowBit;
                known &= fixed >>> lowBit;
            }
        }
        // This counts down through every subset of the unknown bits.
        int unknown = (int) ~known & Vectors.INDEX;
        for (int guess = unknown; guess != 0; guess = (guess - 1) & unknown) {
            tables[table + (int) (value & known) + guess] |= (byte) (1 << shift);
        }
        tables[table + (int) (value & known)] |= (byte) (1 << shift);
    }
}
