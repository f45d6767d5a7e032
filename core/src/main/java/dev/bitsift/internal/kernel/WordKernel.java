package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/** A kernel that can also say which starts pass its test. Its speed does not depend on the text. */
public interface WordKernel extends Kernel {
    /**
     * Returns a mask in which bit {@code i} is set if start {@code 8 * at + i} passes. Bits for starts too near the end
     * are arbitrary.
     */
    long starts(Bits text, int at);

    /** Returns the speed, on the scale of {@link Costs}. */
    double speed();

    /** Returns how many words {@link #starts} decides in the time that it takes to enter and leave a kernel. */
    default int fewWords() {
        return 1;
    }
}
