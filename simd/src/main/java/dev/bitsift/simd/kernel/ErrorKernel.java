package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.LoopTables;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts, for every start at once, how many {@link Groups} of bits differ from the pattern. That is no more than the bits
 * that differ, so no match is lost, and on random text hardly more starts pass. One lookup tests a group at all eight shifts.
 *
 * <p>Take {@code EB90}, whose nibbles at shift 3 are {@code 1D 72 00} without the first three bits and the last five. The text
 * {@code 1D 42 00} differs from that in two bits of one nibble. It counts as one error, so it is a candidate if one is allowed.
 *
 * <p>Memory: one vector a group. Search: four lookups and about 25 other instructions a step.
 */
public final class ErrorKernel extends LoopTables {
    /** The counters have five bits. */
    static final int MAX_ERRORS = VectorKernels.MAX_ERRORS_PER_KERNEL;

    private static final int SAMPLE_STEPS = 3;

    private static final Loops LOOPS = new Loops(MethodHandles.lookup(), ErrorLoop.class, 4 * SAMPLE_STEPS) {
        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = SampleText.needle(48, 1);
            return List.of(
                    new WarmUpSample(new ErrorKernel(Groups.ofNibbles(sample, 0, 2 * SAMPLE_STEPS), 2, false), sample));
        }
    };

    final int maxErrors;

    /**
     * Each step has two entries here. They are the distances from the first byte read to the bytes whose low and high
     * bits the step looks up.
     */
    final int[] bytes;

    /**
     * For each of those bytes, this holds one vector of mismatching shifts for its low group and one for its high
     * group.
     */
    final byte[] tables;

    ErrorKernel(Groups groups, int maxErrors, boolean lsbFirst) {
        super(LOOPS, Vectors.BYTES, groups.firstByte(), groups.lastByte() - groups.firstByte());
        this.maxErrors = maxErrors;
        List<Groups.Pair> pairs = groups.pairs();
        // If the number of pairs is odd, the last shares its step with tables of zeros.
        bytes = new int[(pairs.size() + 1) & ~1];
        tables = new byte[2 * bytes.length * Vectors.BYTES];
        for (int i = 0; i < pairs.size(); i++) {
            Groups.Pair pair = pairs.get(i);
            bytes[i] = pair.offset() - groups.firstByte();
            Window window = new Window(groups.needle(), pair.offset(), lsbFirst);
            fill(2 * i, window.table(pair.lowBit(), pair.bits()), pair.lowBit());
            fill(2 * i + 1, window.table(pair.highBit(), pair.bits()), pair.highBit() - Vectors.HIGH);
        }
    }

    /** Fills the table of one lookup. The group's bits begin at bit {@code shift} of the lookup's index. */
    private void fill(int lookup, long[] mismatches, int shift) {
        for (int index = 0; index < Vectors.BYTES; index++) {
            tables[lookup * Vectors.BYTES + index] =
                    (byte) (mismatches[(index >>> shift) & (mismatches.length - 1)] >>> 56);
        }
    }

    /**
     * Returns a kernel that counts a pattern's errors. If more are allowed than a counter holds, they are shared out
     * among parts of the pattern, since a match has few enough in at least one of its parts.
     *
     * @param everyBit whether each bit is a group, since some text differs from the pattern in many bits but few groups
     */
    public static Strategy<Kernel> of(Needle needle, int maxErrors, boolean everyBit, boolean lsbFirst, Kernel edges) {
        int errors = Math.min(maxErrors, needle.fixedCount());
        int parts = errors / (MAX_ERRORS + 1) + 1;
        long touched = needle.shiftedBytes();
        List<Kernel> kernels = new ArrayList<>();
        int steps = 0;
        for (int part = 0; part < parts; part++) {
            int first = (int) (touched * part / parts);
            int end = (int) (touched * (part + 1) / parts);
            Groups groups = everyBit
                    ? Groups.ofSingleBits(needle, first, end)
                    : Groups.cheapest(needle, first, end, errors / parts, lsbFirst);
            ErrorKernel kernel = new ErrorKernel(groups, errors / parts, lsbFirst);
            steps += kernel.bytes.length / 2;
            kernels.add(new VectorKernel(kernel, edges));
        }
        return Strategy.vector(
                "vector error counters",
                UnionKernel.of(kernels),
                Vectors.speed(Costs.ERROR_COUNTER_STEP) / steps,
                LoopNeeds.of(LOOPS));
    }
}
