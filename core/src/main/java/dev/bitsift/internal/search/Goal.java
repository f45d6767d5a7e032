package dev.bitsift.internal.search;

/** What a search does with its matches, and so what its sink is and what it returns. */
public enum Goal {
    /** No sink. Returns the first offset, or -1. */
    FIRST,
    /** No sink. Returns the last offset, or -1. */
    LAST,
    /** No sink. This and the goals below return the number of matches. */
    COUNT,
    /** The sink is a {@code LongConsumer}. */
    CONSUME,
    /** The sink is a {@code long[]}; the search ends when it is full. */
    FILL,
    /** The sink is a {@code MatchHandler}; the search ends when it says so. */
    HANDLE;

    public static final Object NO_SINK = new Object();

    /** Whether it never stops a search, and so can take 64 starts at a time. */
    boolean takesWords() {
        return this == LAST || this == COUNT || this == CONSUME;
    }
}
