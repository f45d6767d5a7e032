package dev.bitsift.cli.guess;

/**
 * What the matches of one pattern show.
 *
 * @param surprise their {@link Surprise}, or 0 if chance could explain them
 * @param distance the commonest distance between them, or 0 if there is none
 * @param recurrences how many of them have another that distance later
 * @param framed whether that distance is the length of a frame
 */
record Evidence(double surprise, int distance, int recurrences, boolean framed) {
    static final Evidence NONE = new Evidence(0, 0, 0, false);

    Evidence orStronger(Evidence other) {
        return other.surprise > surprise ? other : this;
    }

    /** Combines this evidence with that of the pattern's complement. */
    Evidence and(Evidence other) {
        Evidence stronger = orStronger(other);
        int both = distance == other.distance ? recurrences + other.recurrences : stronger.recurrences;
        return new Evidence(stronger.surprise, stronger.distance, both, stronger.framed);
    }
}
