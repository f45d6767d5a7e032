package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ProbeKernel;
import dev.bitsift.internal.kernel.Probes;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Drill;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.Pass;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts, for every start at once, how many {@link Groups} of bits differ from the pattern. That is no more than the bits
 * that differ, so no match is lost, and on random text hardly more starts pass. One lookup tests a group at all eight shifts.
 *
 * <p>Memory: one vector a group. Search: four lookups and about 25 other instructions a step.
 */
public final class ErrorKernel extends Pass {
    /** The counters have five bits. */
    static final int MAX_ERRORS = VectorKernels.ERRORS_A_PASS;

    // With AVX2, for a pass of one step.
    private static final double STEP_SPEED = 2.6;
    private static final int DRILLED_STEPS = 3;
    // How many bytes the count of single bits reads in the time of a false alarm.
    private static final int ALARM_COST = 64;

    private static final Loops LOOPS = new Loops(MethodHandles.lookup(), ErrorLoop.class, 4 * DRILLED_STEPS) {
        @Override
        protected List<Drill> drills() {
            Needle sample = SampleText.needle(48, 1);
            return List.of(
                    new Drill(new ErrorKernel(Groups.ofNibbles(sample, 0, 2 * DRILLED_STEPS), 2, false), sample));
        }
    };

    final int maxErrors;

    /** Two for each step: the distances from the first byte read to those whose low and high bits it looks up. */
    final int[] bytes;

    /** For each of those bytes, a vector of mismatching shifts for its low group and one for its high. */
    final byte[] tables;

    ErrorKernel(Groups groups, int maxErrors, boolean lsbFirst) {
        super(LOOPS, Vectors.BYTES, groups.firstByte(), groups.lastByte() - groups.firstByte());
        this.maxErrors = maxErrors;
        List<Groups.Pair> pairs = groups.pairs();
        // An odd one out shares its step with tables of zeros.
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

    /** The group's bits begin at bit {@code shift} of the lookup's index. */
    private void fill(int lookup, long[] mismatches, int shift) {
        for (int index = 0; index < Vectors.BYTES; index++) {
            tables[lookup * Vectors.BYTES + index] =
                    (byte) (mismatches[(index >>> shift) & (mismatches.length - 1)] >>> 56);
        }
    }

    /** Errors beyond what a counter holds are shared out: a match has few enough in at least one of its parts. */
    public static Vectorized<Kernel> of(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        int errors = Math.min(maxErrors, needle.fixedCount());
        int parts = errors / (MAX_ERRORS + 1) + 1;
        long touched = needle.shiftedBytes();
        List<Kernel> kernels = new ArrayList<>();
        int steps = 0;
        for (int part = 0; part < parts; part++) {
            int first = (int) (touched * part / parts);
            int end = (int) (touched * (part + 1) / parts);
            Groups coarse = Groups.cheapest(needle, first, end, errors / parts, lsbFirst, Groups.NIBBLE);
            ErrorKernel pass = new ErrorKernel(coarse, errors / parts, lsbFirst);
            steps += pass.bytes.length / 2;
            Kernel kernel = new VectorKernel(pass, edges);
            if (!coarse.areSingleBits()) {
                // Some text differs from the pattern in many bits but few groups.
                Groups fine = Groups.cheapest(needle, first, end, errors / parts, lsbFirst, 1);
                Kernel fallback = new VectorKernel(new ErrorKernel(fine, errors / parts, lsbFirst), edges);
                kernel = new ProbeKernel(Probes.of(kernel), edges, fallback, ALARM_COST);
            }
            kernels.add(kernel);
        }
        return new Vectorized<>(UnionKernel.of(kernels), Vectors.speed(STEP_SPEED / steps), LoopNeeds.of(LOOPS));
    }
}
