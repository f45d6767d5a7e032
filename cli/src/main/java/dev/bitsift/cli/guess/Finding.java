package dev.bitsift.cli.guess;

/**
 * What a trial showed.
 *
 * @param evidence about minus the natural logarithm of the probability that chance would do as well; 0 if too little
 * @param distance the commonest between matches, or 0
 * @param recurrences how often it occurs
 * @param framed whether it dominates
 */
record Finding(double evidence, int distance, int recurrences, boolean framed) {
    static final Finding NONE = new Finding(0, 0, 0, false);

    /** With the other polarity's. */
    Finding and(Finding other) {
        Finding stronger = other.evidence > evidence ? other : this;
        int both = distance == other.distance ? recurrences + other.recurrences : stronger.recurrences;
        return new Finding(evidence + other.evidence, stronger.distance, both, stronger.framed);
    }
}
