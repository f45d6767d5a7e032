package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Backoff;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.WordKernel;

/**
 * A matcher for a pattern that one window does not cover, so that each start which passes the window must be verified.
 * Where the kernel has too many false positives, {@link Backoff} leaves it out, and the window is tested word by word.
 */
abstract class LongMatcher implements Matcher {
    // A kernel pays if it skips more words for each false positive than could be decided in the time of calling it.
    private static final Backoff BACKOFF = Backoff.breakingEvenAt(Costs.WORDS_PER_KERNEL_CALL * Long.BYTES);

    final WordMatcher windowMatcher;

    LongMatcher(Kernel kernel, WordKernel wordKernel) {
        windowMatcher = new WordMatcher(kernel, wordKernel);
    }

    /**
     * Verifies the candidates at {@code at + i}, for each bit {@code i} of {@code candidates}.
     *
     * @return the first match up to {@code last}, or else the complement ({@code ~}) of a start before which there is none
     */
    abstract long verify(Bits text, long at, long candidates, long last);

    /** Returns the first match in {@code [from, last]}, or {@link #NONE}. */
    final long search(Bits text, long from, long last) {
        long account = BACKOFF.newAccount();
        long stretchEnd = from;
        for (long at = from; at <= last; ) {
            if (at >= stretchEnd) {
                long candidate = at == from
                        ? windowMatcher.seek(text, at, last, NONE)
                        : windowMatcher.seekPastFalsePositives(text, at, last);
                if (candidate == NONE) {
                    break;
                }
                account = BACKOFF.charge(account, (int) ((candidate - at) >>> 3));
                stretchEnd = candidate + 8L * Backoff.stretch(account);
                at = candidate;
            }
            long candidates = windowMatcher.matchesAt(text, at, last);
            long verdict = candidates == 0 ? ~at : verify(text, at, candidates, last);
            if (verdict >= 0) {
                return verdict;
            }
            at = Math.max(~verdict, windowMatcher.resume(at, candidates));
        }
        return NONE;
    }
}
