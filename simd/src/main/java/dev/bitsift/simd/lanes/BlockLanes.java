package dev.bitsift.simd.lanes;

/**
 * The steps of the paper's algorithms in lanes of k bits. Blocks are passed as the lane's own signed type, widened.
 * {@link BlockLoop} is the code, with a copy for each k and storage.
 */
interface BlockLanes {
    /** The first block in bytes {@code [from, to)}, a whole number of vectors, in which a match starts; or {@code to}. */
    int naive(Object source, int from, int to, long[][] patt, long[][] mask) throws Throwable;

    /** Whether the masked blocks from byte {@code at} equal {@code patt}, a whole number of vectors. */
    boolean equal(Object source, int at, byte[] patt, byte[] mask, boolean rightToLeft) throws Throwable;

    /**
     * Extracts the blocks that end at bits {@code sl, sl + 1, ...} of {@code block}, one to a lane, and returns the
     * first lane that equals {@code wanted}, or the number of lanes. Lanes past the end of the block are arbitrary.
     */
    int extract(long before, long block, int sl, long wanted);

    /** The index of the first block from {@code first} on that equals {@code wanted}, or {@code count} or more. */
    int indexOf(byte[] blocks, int first, int count, long wanted);
}
