package dev.bitsift;

/** The kind of code that searches. All engines give the same results. */
public enum Engine {
    /**
     * The faster engine on this machine, and never an error. It runs scalar code until the vector kernels are compiled,
     * and for good where they cannot run or are slower; {@link BitFinder#describe()} gives the reason. Getting them
     * compiled {@linkplain BitFinder#warmUp() makes garbage} once in a JVM.
     */
    AUTO,
    /** Plain Java on 64-bit words. Starts no thread, needs no JVM option, and suits a JVM that never collects garbage. */
    SCALAR,
    /**
     * Vector API kernels from the first call, which are slow and allocate until {@linkplain BitFinder#warmUp() warm}.
     * Needs {@code bitsift-simd} and {@code --add-modules jdk.incubator.vector}. Scalar code reads out the matches that
     * the kernels locate, and searches a text too short to fill a vector. It also counts errors where the
     * members times the errors exceed about 130,000, and {@link BitFinder#engine()} then says so.
     */
    SIMD
}
