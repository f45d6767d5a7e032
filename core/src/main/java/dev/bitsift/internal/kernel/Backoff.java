package dev.bitsift.internal.kernel;

/**
 * Decides when a prefilter has stopped paying, and for how long a search should do without it. Fill, preambles and near
 * misses can pass a prefilter at every byte, so each one has a <em>fallback</em>, whose speed depends less on the text.
 *
 * <p>A search keeps an account, in bytes of the fallback's progress. It earns the bytes that the prefilter skips, and pays
 * for each false positive. When the account is overdrawn, the fallback takes a stretch of text, and then the prefilter is
 * tried again. The stretches grow for as long as it keeps failing. The account is a {@code long}, so it makes no garbage.
 */
public final class Backoff {
    /** The time of one false positive, in the unit of {@link Kernel}'s speeds. */
    public static final int FALSE_POSITIVE_TIME = 55;

    private static final int MIN_STRETCH = 1 << 10;
    private static final int MAX_STRETCH = 1 << 17;

    private final float fallbackSpeed;
    private final int falsePositiveBytes;
    private final int fullCredit;
    private final int firstStretch;

    /** For a fallback that costs little to start. */
    public Backoff(double fallbackSpeed) {
        this(fallbackSpeed, 4 * FALSE_POSITIVE_TIME);
    }

    /** The prefilter may lose as much time as the fallback takes to start, so that a wrong guess at most doubles the cost. */
    public Backoff(double fallbackSpeed, double fallbackStartTime) {
        this.fallbackSpeed = (float) fallbackSpeed;
        falsePositiveBytes = (int) (FALSE_POSITIVE_TIME * fallbackSpeed);
        fullCredit = (int) (fallbackStartTime * fallbackSpeed);
        firstStretch = Math.max(MIN_STRETCH, fullCredit);
    }

    /** Returns the account with which a search begins, and to which it returns after a match. */
    public long newAccount() {
        return account(fullCredit, firstStretch);
    }

    /** Returns the account after the prefilter has got so many bytes further at the price of one false positive. */
    public long charge(long account, long bytes) {
        return book(account, bytes - falsePositiveBytes);
    }

    /** Does the same for a false positive that took some extra time to verify. */
    public long charge(long account, long bytes, int extraTime) {
        return charge(account, bytes - (long) (extraTime * fallbackSpeed));
    }

    private long book(long account, long gain) {
        long credit = account >> 32;
        int stretch = (int) account;
        if (credit < 0) {
            // The fallback has just had a stretch.
            credit = 0;
            stretch = Math.max(stretch, Math.min(4 * stretch, MAX_STRETCH));
        }
        credit += gain;
        return credit > fullCredit ? newAccount() : account(Math.max(-1, credit), stretch);
    }

    private static long account(long credit, int stretch) {
        return (credit << 32) | stretch;
    }

    /** Returns how many bytes the fallback should take now, or 0 while the prefilter pays. */
    public static int stretch(long account) {
        return account < 0 ? (int) account : 0;
    }
}
