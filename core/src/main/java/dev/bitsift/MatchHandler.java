package dev.bitsift;

/**
 * Receives the details of each match, and can stop the search. Matches are ordered by offset and then by pattern, and a
 * pattern comes before its complement. To learn the rotation of a QPSK match, implement {@link Oriented}.
 */
@FunctionalInterface
public interface MatchHandler {
    /** Takes every match and does nothing. A search given this handler may count matches without visiting each. */
    MatchHandler IGNORE = (offset, pattern, inverted, errors) -> true;

    /**
     * Receives one match, on the thread that called the search.
     *
     * @param offset the bit at which the match starts
     * @param patternIndex the pattern's index in {@link BitFinder#patterns()}
     * @param inverted whether the pattern's complement matched
     * @param errors how many of its non-wildcard bits differ
     * @return true to go on, false to stop the search
     */
    boolean onMatch(long offset, int patternIndex, boolean inverted, int errors);

    /**
     * A handler that learns each match's {@link Orientation}. Every search that takes a handler takes this kind too.
     *
     * <pre>{@code
     * MatchHandler.Oriented handler = (offset, pattern, orientation, errors) -> ...;
     * finder.scan(text, handler);
     * }</pre>
     *
     * @since 0.3.0
     */
    @FunctionalInterface
    interface Oriented extends MatchHandler {
        /**
         * Receives one match, on the thread that called the search.
         *
         * @param offset the bit at which the match starts
         * @param patternIndex the pattern's index in {@link BitFinder#patterns()}
         * @param orientation how the capture holds the pattern
         * @param errors how many of its non-wildcard bits differ
         * @return true to go on, false to stop the search
         */
        boolean onMatch(long offset, int patternIndex, Orientation orientation, int errors);

        /** Passes the match on to the other method, as {@link Orientation#UPRIGHT} or {@link Orientation#INVERTED}. */
        @Override
        default boolean onMatch(long offset, int patternIndex, boolean inverted, int errors) {
            return onMatch(offset, patternIndex, inverted ? Orientation.INVERTED : Orientation.UPRIGHT, errors);
        }
    }
}
