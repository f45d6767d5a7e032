package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import java.util.List;

/**
 * Finds the first candidate of any of several kernels. They run one after another on a block that is still in the
 * cache.
 */
public final class UnionKernel implements Kernel {
    // Work done beyond the nearest candidate is lost, so blocks start small and grow with the distance already skipped.
    private static final int MIN_BLOCK = 128;
    private static final int MAX_BLOCK = 1 << 14;

    private final Kernel[] kernels;

    private UnionKernel(List<? extends Kernel> kernels) {
        this.kernels = kernels.toArray(new Kernel[0]);
    }

    public static Kernel of(List<? extends Kernel> kernels) {
        return kernels.size() == 1 ? kernels.get(0) : new UnionKernel(kernels);
    }

    public int size() {
        return kernels.length;
    }

    @Override
    public int find(Bits text, int from, int to) {
        int at = from;
        for (int block = MIN_BLOCK; at < to; block = Math.min(2 * block, MAX_BLOCK)) {
            int end = at + Math.min(block, to - at);
            int nearest = end;
            for (int i = 0; i < kernels.length && nearest > at; i++) {
                nearest = kernels[i].find(text, at, nearest);
            }
            if (nearest < end) {
                return nearest;
            }
            at = end;
        }
        return to;
    }
}
