package dev.bitsift;

/**
 * Receives the details of each match, and can stop the search. Matches are ordered by offset and then by pattern, and a
 * pattern comes before its complement.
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
}
