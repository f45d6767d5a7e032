package dev.bitsift.internal.kernel;

/**
 * Decides when a prefilter has stopped paying, and for how long a search should do without it. Fill, preambles and near
 * misses can pass a prefilter at every byte, so a search needs a <em>fallback</em> whose speed depends less on the text.
 *
 * <p>A search keeps an account of time, at the prices in {@link Costs}. It earns what the fallback would have taken
 * for the bytes that the prefilter skips, and pays for each false positive. When the account is overdrawn, the fallback takes
 * a stretch of text, and then the prefilter is tried again. The stretches grow for as long as it keeps failing. The account
 * is a {@code long}, so it makes no garbage.
 */
public final class Backoff {
    // An account counts in ticks of half a nanosecond, so that it is a whole number.
    private static final int TICKS_PER_NANO = 2;

    private static final int FALSE_POSITIVES_FORGIVEN = 4;
    private static final int MIN_STRETCH = 1 << 10;
    private static final int MAX_STRETCH = 1 << 17;
    private static final int GROWTH = 4;
    // This is more than any full credit, and keeps the sums within an int.
    private static final int MAX_EARNED = 1 << 30;

    private final float ticksPerByte;
    private final int falsePositiveTicks;
    private final int startTicks;
    private final int fullCredit;
    private final int firstStretch;

    /**
     * Returns the rule for a prefilter whose candidates take {@code verifiers} kernels to verify, and a fallback
     * that costs little to start.
     */
    public static Backoff of(double fallbackSpeed, int verifiers) {
        return new Backoff(fallbackSpeed, verifiers * Costs.FALSE_POSITIVE, 0);
    }

    /** Returns the rule for a prefilter that pays if it skips this many bytes for each false positive. */
    public static Backoff breakingEvenAt(int bytes) {
        return of(bytes / Costs.FALSE_POSITIVE, 1);
    }

    /**
     * Creates a rule that lets the prefilter lose the time that the fallback takes to start, so that a wrong guess at
     * most doubles the cost.
     */
    public Backoff(double fallbackSpeed, double falsePositiveNanos, double startNanos) {
        ticksPerByte = (float) (TICKS_PER_NANO / fallbackSpeed);
        falsePositiveTicks = ticks(falsePositiveNanos);
        startTicks = ticks(startNanos);
        fullCredit = startTicks + FALSE_POSITIVES_FORGIVEN * falsePositiveTicks;
        firstStretch = (int) Math.max(MIN_STRETCH, GROWTH * fallbackSpeed * startNanos);
    }

    /** Converts a time to the unit in which an account is charged. */
    public static int ticks(double nanos) {
        return (int) (TICKS_PER_NANO * nanos);
    }

    /** Returns the account with which a search begins. */
    public long newAccount() {
        return account(fullCredit, firstStretch);
    }

    /** Returns the account after the prefilter has got this many bytes further at the price of one false positive. */
    public long charge(long account, int bytes) {
        return charge(account, bytes, 0);
    }

    /** Returns the account after a false positive that lay this many bytes further and took more {@link #ticks} to verify. */
    public long charge(long account, int bytes, int extraTicks) {
        int credit = (int) (account >> 32);
        int stretch = firstStretch;
        if (credit < 0) {
            // The fallback has just had a stretch. If the prefilter fails again at once, the next one is longer.
            credit = 0;
            stretch = Math.max((int) account, Math.min(GROWTH * (int) account, MAX_STRETCH));
        }
        // This is done in ints, whose minimum takes no branch that could be mispredicted.
        int earned = Math.min((int) (bytes * ticksPerByte), MAX_EARNED);
        return account(Math.min(credit + earned - falsePositiveTicks - extraTicks, fullCredit), stretch);
    }

    /**
     * Returns the account after a match this many bytes further, at which the fallback would have had to start again.
     */
    public long reward(long account, int bytes) {
        return charge(account, bytes, -falsePositiveTicks - startTicks);
    }

    private static long account(int credit, int stretch) {
        return ((long) credit << 32) | stretch;
    }

    /** Returns how many bytes the fallback should take now, or 0 while the prefilter pays. */
    public static int stretch(long account) {
        return account < 0 ? (int) account : 0;
    }
}
