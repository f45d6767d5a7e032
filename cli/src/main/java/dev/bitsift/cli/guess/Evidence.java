package dev.bitsift.cli.guess;

/**
 * What the matches of one pattern show.
 *
 * @param surprise their {@link Surprise}, or 0 if chance could explain them
 * @param distance the commonest distance between them, or 0 if there is none
 * @param recurrences how many of them have another that distance later
 * @param framed whether that distance is the length of a frame
 * @param agreement by how many a sync's right bits outnumber its wrong ones, at the least
 * @param syncs those of them that are taken for syncs
 */
record Evidence(double surprise, int distance, int recurrences, boolean framed, int agreement, Syncs syncs) {
    static final Evidence NONE = new Evidence(0, 0, 0, false, 0, Syncs.NONE);

    Evidence orStronger(Evidence other) {
        return other.surprise > surprise ? other : this;
    }

    /** Combines this evidence with that of the pattern in another polarity or orientation. */
    Evidence and(Evidence other) {
        Evidence stronger = orStronger(other);
        int both = distance == other.distance ? recurrences + other.recurrences : stronger.recurrences;
        return new Evidence(
                stronger.surprise, stronger.distance, both, stronger.framed, stronger.agreement, stronger.syncs);
    }
}
