package dev.bitsift;

/** Selects the kind of code that searches. All engines give the same results. */
public enum Engine {
    /**
     * Uses the faster engine on this machine, and never causes an error. It runs scalar code until the vector kernels
     * are compiled, and permanently where they cannot run or are slower; {@link BitFinder#describe()} gives the reason.
     * Getting them compiled {@linkplain BitFinder#warmUp() makes garbage} once in a JVM.
     */
    AUTO,
    /**
     * Uses plain Java on 64-bit words. It starts no thread, needs no JVM option, and suits a JVM that never collects
     * garbage.
     */
    SCALAR,
    /**
     * Uses Vector API kernels from the first call. They are slow and allocate until they are
     * {@linkplain BitFinder#warmUp() warm}. This engine needs {@code bitsift-simd} and
     * {@code --add-modules jdk.incubator.vector}. Scalar code reads out the matches that the kernels locate, and
     * searches a text too short to fill a vector. Scalar code also counts the errors where the number of patterns,
     * complements included, times the errors allowed exceeds about 130,000, and {@link BitFinder#engine()} then says
     * so.
     */
    SIMD
}
