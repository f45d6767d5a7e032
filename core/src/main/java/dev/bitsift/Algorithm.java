package dev.bitsift;

/**
 * Selects the search algorithm. All but {@link #AUTO} come from Faro and Lecroq's "Efficient Pattern Matching on Binary
 * Strings". They find one exact pattern, and take O(n m / k) time at worst, for n bits of text, m bits of pattern and
 * blocks of k bits. Where one of them cannot apply to a pattern, a smaller k or {@link #NAIVE} runs instead, and
 * {@link BitFinder#describe()} says so.
 */
public enum Algorithm {
    /** Uses the fastest algorithm that bitsift has. {@link BitFinder} gives its cost. */
    AUTO,
    /** Binary-Naive compares blocks at every offset. */
    NAIVE,
    /** Binary-Hash-Matching shifts by a table of the window's last bits. It needs m &ge; k and no wildcard. */
    HASH,
    /**
     * Binary-Skip-Search probes one block in every m / k - 1, with a stride of up to 8192 bits. It needs m &ge; 2k and
     * no wildcard.
     */
    SKIP,
    /**
     * Binary Boyer-Moore is the paper's baseline. It is scalar, runs at k = 8 only, and needs a pattern without
     * wildcards.
     */
    BOYER_MOORE
}
