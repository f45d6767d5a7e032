package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.List;

/** Compares a whole pattern in each byte that passes its window. That can be slow, so it suits verifying a byte or two. */
public final class ComparingKernel implements Kernel {
    private final Kernel prefilter;
    private final Needle[] needles;
    private final int maxErrors;

    /** Creates a kernel for {@code needles}, which holds the pattern and perhaps its complement. */
    public ComparingKernel(Kernel prefilter, List<Needle> needles, int maxErrors) {
        this.prefilter = prefilter;
        this.needles = needles.toArray(new Needle[0]);
        this.maxErrors = maxErrors;
    }

    @Override
    public int find(Bits text, int from, int to) {
        int at = prefilter.find(text, from, to);
        while (at < to && !matchesIn(text, at)) {
            at = prefilter.find(text, at + 1, to);
        }
        return at;
    }

    private boolean matchesIn(Bits text, int at) {
        for (Needle needle : needles) {
            for (int shift = 0; shift < 8; shift++) {
                if (needle.errors(text, 8L * at + shift, maxErrors) <= maxErrors) {
                    return true;
                }
            }
        }
        return false;
    }
}
