package dev.bitsift;

/**
 * The search algorithm. All but {@link #AUTO} come from Faro and Lecroq's "Efficient Pattern Matching on Binary
 * Strings", find one exact pattern, and take O(n m / k) time at worst, for n bits of text, m of pattern and blocks of k.
 * Where one cannot apply to a pattern, a smaller k or {@link #NAIVE} runs and {@link BitFinder#describe()} says so.
 */
public enum Algorithm {
    /** The fastest that bitsift has. {@link BitFinder} gives its cost. */
    AUTO,
    /** Binary-Naive: compares blocks at every offset. */
    NAIVE,
    /** Binary-Hash-Matching: shifts by a table of the window's last bits. Needs m &ge; k and no wildcard. */
    HASH,
    /** Binary-Skip-Search: probes one block in every m / k - 1, up to 8192 bits. Needs m &ge; 2k and no wildcard. */
    SKIP,
    /** Binary Boyer-Moore, the paper's baseline. Scalar, at k = 8 only. Needs a pattern without wildcards. */
    BOYER_MOORE
}
