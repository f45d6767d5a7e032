package dev.bitsift.cli.guess;

/**
 * The one measure by which {@code guess} weighs both the number of matches and their spacing. The <i>surprise</i> of an
 * outcome is minus the natural logarithm of the probability that chance does at least as well.
 */
final class Surprise {
    /**
     * The probability that chance passes one test in any reading of a {@link Round}. With the two tests of count and
     * spacing, that bounds the false alarms at one input in a hundred for the plain readings, and at a little less for
     * the coded ones. It cannot be much lower: one match of a 32-bit sync with a wrong bit among 1,000 bits, which a
     * person would believe, has a probability of about 0.001 once all plain readings are counted.
     */
    private static final double FALSE_ALARMS = 0.005;

    /**
     * No model fits real data exactly. So the true rate of events is taken to have a gamma distribution of this shape
     * around the model's, which is a standard deviation of 35%, and their number is then negative binomial. That costs
     * a lone match nothing, but thousands of matches must be about three times what the model expects.
     */
    private static final int SHAPE = 8;

    private Surprise() {}

    /** Returns the surprise that an outcome needs when it is the best of this many tries (Bonferroni's correction). */
    static double needed(double tries) {
        return Math.log(tries / FALSE_ALARMS);
    }

    /** Returns a close lower bound on the surprise of {@code observed} events, where chance gives {@code expected}. */
    static double of(int observed, double expected) {
        if (observed <= expected) {
            return 0;
        }
        double p = expected / (expected + SHAPE);
        double logOfExactly = observed * Math.log(p) + SHAPE * Math.log1p(-p);
        for (int i = 1; i < SHAPE; i++) {
            logOfExactly += Math.log1p((double) observed / i);
        }
        // Each later term of the tail is at most this share of the one before, so a geometric series bounds their sum.
        double ratio = p * (observed + SHAPE) / (observed + 1);
        return Math.max(0, Math.log1p(-ratio) - logOfExactly);
    }
}
