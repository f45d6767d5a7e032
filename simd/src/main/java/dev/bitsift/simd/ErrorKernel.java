package dev.bitsift.simd;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.UnionKernel;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts bit errors for every start at once, in counters that are sliced across five vectors: each vector holds one bit
 * of every start's counter. It needs no population count, so it runs on every JDK and vector width.
 *
 * <p>Preparation and memory: two words a pattern bit, for at most 512 bits of each part. Search: about eight
 * instructions a vector for each pattern bit, until every start has too many errors.
 */
final class ErrorKernel extends VectorKernel {
    /** The counters have five bits. */
    static final int MAX_ERRORS = 31;

    // Random text passes 31 errors within about 110 bits, so more would seldom be read.
    private static final int MAX_BYTES = 64;

    private static final Copies<Loop> LOOPS = new Copies<>(Loop.class, ErrorLoop.class);

    final int firstByte;
    final int bytes;
    final int maxErrors;
    final boolean lsbFirst;

    /** For each pattern bit, in the loop's order: all ones if it is 1; then all ones if it is no wildcard. */
    final long[] bits;

    private ErrorKernel(Needle needle, int firstByte, int bytes, int maxErrors, boolean lsbFirst, Kernel edges) {
        super(LOOPS, firstByte + bytes, edges);
        this.firstByte = firstByte;
        this.bytes = bytes;
        this.maxErrors = maxErrors;
        this.lsbFirst = lsbFirst;
        bits = new long[16 * bytes];
        for (int i = 0; i < 8 * bytes; i++) {
            // The loop joins two bytes at each of seven cuts. LSB-first text meets those cuts in reverse.
            int position = 8 * firstByte + (lsbFirst ? (i & ~7) + (-i & 7) : i);
            bits[2 * i] = needle.ones(position) >> 63;
            bits[2 * i + 1] = needle.fixed(position) >> 63;
        }
    }

    /** Errors beyond what a counter holds are shared out: a match has few enough in at least one of its parts. */
    static Kernel of(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        int errors = Math.min(maxErrors, needle.fixedCount());
        int parts = errors / (MAX_ERRORS + 1) + 1;
        int patternBytes = (needle.length() + 7) / 8;
        List<Kernel> kernels = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int first = (int) ((long) patternBytes * part / parts);
            int end = (int) ((long) patternBytes * (part + 1) / parts);
            while (first + 1 < end && needle.fixed(8 * first) >>> 56 == 0) {
                first++;
            }
            kernels.add(
                    new ErrorKernel(needle, first, Math.min(end - first, MAX_BYTES), errors / parts, lsbFirst, edges));
        }
        return UnionKernel.of(kernels);
    }
}
