package dev.bitsift.internal.search;

import dev.bitsift.MatchHandler;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import java.util.function.LongConsumer;

/**
 * Decides what a search does with its matches. A sink has no state, so that a search allocates no object. Instead it
 * folds the matches into a {@code long} result, which starts at 0 and which the search carries along.
 *
 * @param <T> what the caller gave to receive the matches
 */
abstract class Sink<T> {
    /** A sink sets this bit, the sign bit, in its result to end the search. */
    static final long STOP = Long.MIN_VALUE;

    /** The target of the sinks that need none. */
    enum Nothing {
        NOTHING
    }

    /** The result is the first offset, plus 1. */
    static final Sink<Nothing> FIRST = new Sink<>(false) {
        @Override
        long take(Nothing none, long result, long offset, long matches, int member, int errors) {
            return STOP | (offset + Long.numberOfTrailingZeros(matches) + 1);
        }
    };

    /** The result is the last offset, plus 1. */
    static final Sink<Nothing> LAST = new Sink<>(false) {
        @Override
        long take(Nothing none, long result, long offset, long matches, int member, int errors) {
            return Matcher.highest(offset, matches) + 1;
        }
    };

    /** The result of this sink, and of those below, is the number of matches taken. */
    static final Sink<Nothing> COUNT = new Sink<>(false) {
        @Override
        long take(Nothing none, long count, long offset, long matches, int member, int errors) {
            return count + Long.bitCount(matches);
        }
    };

    static final Sink<LongConsumer> CONSUMER = new Sink<>(false) {
        @Override
        long take(LongConsumer action, long count, long offset, long matches, int member, int errors) {
            for (long left = matches; left != 0; left &= left - 1) {
                action.accept(offset + Long.numberOfTrailingZeros(left));
            }
            return count + Long.bitCount(matches);
        }
    };

    /** Stores the offsets in an array, which must not be empty. */
    static final Sink<long[]> ARRAY = new Sink<>(false) {
        @Override
        long take(long[] offsets, long count, long offset, long matches, int member, int errors) {
            int stored = (int) count;
            for (long left = matches; left != 0 && stored < offsets.length; left &= left - 1) {
                offsets[stored++] = offset + Long.numberOfTrailingZeros(left);
            }
            return stored < offsets.length ? stored : STOP | stored;
        }
    };

    static final Sink<MemberHandler> MEMBERS = new Sink<>(true) {
        @Override
        long take(MemberHandler handler, long count, long offset, long matches, int member, int errors) {
            long taken = count;
            for (long left = matches; left != 0; left &= left - 1) {
                taken++;
                if (!handler.onMatch(offset + Long.numberOfTrailingZeros(left), member, errors)) {
                    return STOP | taken;
                }
            }
            return taken;
        }
    };

    private final boolean wantsDetails;

    private Sink(boolean wantsDetails) {
        this.wantsDetails = wantsDetails;
    }

    /** Returns a sink for the user's handlers. Wrapping each of them as a {@link MemberHandler} would make garbage. */
    static Sink<MatchHandler> forHandlers(Members members) {
        return new Sink<>(true) {
            @Override
            long take(MatchHandler handler, long count, long offset, long matches, int member, int errors) {
                long taken = count;
                for (long left = matches; left != 0; left &= left - 1) {
                    taken++;
                    long at = offset + Long.numberOfTrailingZeros(left);
                    if (!MemberHandler.report(handler, members, at, member, errors)) {
                        return STOP | taken;
                    }
                }
                return taken;
            }
        };
    }

    /**
     * Takes a match at {@code offset + i} for each bit {@code i} of {@code matches}, which is not 0. Returns the new
     * result.
     */
    abstract long take(T target, long result, long offset, long matches, int member, int errors);

    /**
     * Returns whether the sink uses anything but offsets. If it does not, it may be given matches of several patterns
     * in one word.
     */
    final boolean wantsDetails() {
        return wantsDetails;
    }
}
