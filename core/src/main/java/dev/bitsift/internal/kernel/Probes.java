package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/** A fast and weak test, whose every stop another kernel has to check. */
public interface Probes extends Kernel {
    /** How many bytes from a stop have to be checked before the test can get past it. */
    int span();

    /** A kernel whose stops another has to check. */
    static Probes of(Kernel weak) {
        return weak instanceof Probes probes
                ? probes
                : new Probes() {
                    @Override
                    public int find(Bits text, int from, int to) {
                        return weak.find(text, from, to);
                    }

                    @Override
                    public int span() {
                        return Long.BYTES;
                    }
                };
    }
}
