package dev.bitsift.verify;

/** Any exact bit search, as {@link CrossCheck} calls it. */
@FunctionalInterface
public interface BitSearch {
    /**
     * Finds every match, overlapping ones too.
     *
     * @param pattern the characters {@code 0} and {@code 1}
     * @param text bytes, most significant bit first; the bits after the text in the last byte are arbitrary
     * @param length the number of bits in the text
     * @return the bit offsets at which the matches start, ascending
     * @throws Exception if the search fails, which counts as a wrong answer
     */
    long[] find(String pattern, byte[] text, long length) throws Exception;
}
