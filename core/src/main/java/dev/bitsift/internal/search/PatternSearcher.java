package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.plan.Plan;

/**
 * Searches for one pattern and, when errors are allowed, possibly for its complement too. The {@link Matcher} gives the
 * matches in words of 64 starts.
 */
final class PatternSearcher extends Searcher {
    // Where matches are this close, a bitmap of the next 512 bytes is cheaper than a seek for each.
    private static final long DENSE_BITS = 8 * Costs.BYTES_MAPPED_PER_CANDIDATE;

    PatternSearcher(Plan plan, Members members, int alignment, boolean overlapping) {
        super(plan, members, alignment, overlapping);
    }

    @Override
    long count(Bits text, long first, long last, long end, long origin) {
        if (!overlapping || alignment > 1) {
            return super.count(text, first, last, end, origin);
        }
        return first <= last ? plan.matcher(text).count(text, first, last) : 0;
    }

    @Override
    public long indexOf(Bits text, long from, long to) {
        if (alignment > 1) {
            return super.indexOf(text, from, to);
        }
        long last = checkedEnd(text, from, to) - members.shortest();
        long start = plan.matcher(text).first(text, firstStart(text, from), last, Matcher.NONE);
        return start == Matcher.NONE ? -1 : start + origin(text);
    }

    @Override
    <T> long visit(Bits text, long first, long last, long end, long origin, Sink<T> sink, T target) {
        Matcher matcher = plan.matcher(text);
        long result = 0;
        long previous = Matcher.NONE;
        long free = first;
        boolean missed = false;
        for (long from = first; from <= last && result >= 0; from = Math.max(from, free)) {
            long candidate = missed
                    ? matcher.seekPastFalsePositives(text, from, last)
                    : matcher.seek(text, from, last, previous);
            if (candidate == Matcher.NONE) {
                break;
            }
            boolean dense = previous != Matcher.NONE && candidate - previous < DENSE_BITS;
            long bitmap = dense ? matcher.wordBitmap(text, candidate, last) : 0;
            if (bitmap != 0 && overlapping) {
                result = visitBitmap(matcher, text, candidate, last, origin, bitmap, sink, target, result);
                from = afterBitmap(candidate);
                // Here previous serves only as a sign of density. If the bitmap shows matches beyond its first word,
                // the search expects more, and makes another bitmap from the next match.
                previous = bitmap == 1 ? candidate : from - 1;
                missed = bitmap == 1;
                continue;
            }
            for (long words = bitmap | 1; words != 0 && result >= 0; words &= words - 1) {
                long at = firstWord(candidate, words);
                long matches = matcher.matchesAt(text, at, last);
                from = bitmap == 0 ? matcher.resume(at, matches) : afterBitmap(candidate);
                missed = matches == 0;
                previous = missed ? previous : Matcher.highest(at, matches);
                matches &= alignedFrom(at + origin);
                if (!overlapping) {
                    matches = withoutOverlap(matches, free - at);
                    free = matches == 0 ? free : after(Matcher.highest(at, matches), 0);
                }
                result = matches == 0 ? result : deliverWord(text, at, origin, matches, sink, target, result);
            }
        }
        return result & ~Sink.STOP;
    }

    /**
     * Delivers the matches of a bitmap when overlap is allowed. No match then depends on another, so this small loop
     * can keep its state in registers.
     */
    private <T> long visitBitmap(
            Matcher matcher,
            Bits text,
            long candidate,
            long last,
            long origin,
            long bitmap,
            Sink<T> sink,
            T target,
            long before) {
        long result = before;
        for (long words = bitmap; words != 0 && result >= 0; words &= words - 1) {
            long at = firstWord(candidate, words);
            long matches = matcher.matchesAt(text, at, last) & alignedFrom(at + origin);
            result = matches == 0 ? result : deliverWord(text, at, origin, matches, sink, target, result);
        }
        return result;
    }

    private static long firstWord(long candidate, long words) {
        return Math.max(candidate, (candidate & ~7L) + 64L * Long.numberOfTrailingZeros(words));
    }

    private static long afterBitmap(long candidate) {
        return (candidate & ~7L) + 8 * DenseKernel.BITMAP_BYTES;
    }

    /** Keeps the first match from bit {@code free} on, then the first after its end, and so on. */
    private long withoutOverlap(long matches, long free) {
        long kept = 0;
        for (long next = Math.max(0, free); next < 64 && matches >>> next != 0; next = after(next, 0)) {
            next += Long.numberOfTrailingZeros(matches >>> next);
            kept |= 1L << next;
        }
        return kept;
    }

    private <T> long deliverWord(Bits text, long at, long origin, long matches, Sink<T> sink, T target, long before) {
        if (members.maxErrors() == 0 || !sink.wantsDetails()) {
            return sink.take(target, before, at + origin, matches, 0, 0);
        }
        long result = before;
        for (long left = matches; left != 0 && result >= 0; left &= left - 1) {
            result = deliver(text, at + Long.numberOfTrailingZeros(left), origin, 0, sink, target, result);
        }
        return result;
    }

    @Override
    long firstReaching(Bits text, long from, long last, long point, long end) {
        return from;
    }
}
