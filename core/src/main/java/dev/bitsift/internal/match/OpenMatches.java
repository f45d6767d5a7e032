package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PairShiftOr;
import dev.bitsift.internal.kernel.PopcountKernel;
import dev.bitsift.internal.kernel.UnionKernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Says where a member of a set is <em>open</em> in a stream: it has begun to match, and lacks only bits that are yet to
 * come. Starts must be asked about in ascending order: a long exact member then runs Morris and Pratt's algorithm, a
 * word at a time.
 *
 * <p>Starts and {@code end}, the stream's position, are offsets. Storage bit 0 of the text is at {@code origin}.
 */
public final class OpenMatches {
    /** {@link #firstOpen} serves the starts that lie at least this many bits before the stream's position. */
    public static final int FAR_BITS = 1024;

    /**
     * The tables that the streams of one finder share. No match waits for a member of the shortest length, so those
     * members are left out.
     */
    static final class Tables {
        private static final int[] NO_PERIODS = {};

        /**
         * This holds the periods of each member's prefixes. They are empty for a member that is compared afresh at each
         * start.
         */
        private final int[][] prefixPeriods;
        /**
         * This prefilter finds where a member that can be open far back may begin. It reads only the members' first
         * bytes.
         */
        private final Kernel beginnings;

        Tables(Needle[] needles, int shortest, int maxErrors) {
            prefixPeriods = new int[needles.length][];
            List<Needle> far = new ArrayList<>();
            List<Kernel> counters = new ArrayList<>();
            for (int member = 0; member < needles.length; member++) {
                Needle needle = needles[member];
                boolean tracked =
                        maxErrors == 0 && needle.length() > shortest && MemberComparison.isLongAndExact(needle);
                prefixPeriods[member] = tracked ? prefixPeriods(needle) : NO_PERIODS;
                if (needle.length() > Math.max(shortest, FAR_BITS)) {
                    far.add(needle);
                    counters.add(new PopcountKernel(needle, 0, maxErrors, false));
                }
            }
            beginnings = maxErrors > 0 || far.isEmpty() ? UnionKernel.of(counters) : PairShiftOr.of(far, false);
        }
    }

    private final Members members;
    private final int alignment;
    /**
     * For each member, these hold the first start that is not ruled out, and how many bits are known to agree there.
     */
    private final long[] earliest;

    private final int[] known;

    public OpenMatches(Members members, int alignment) {
        this.alignment = alignment;
        this.members = members;
        int tracked = members.shortest() < members.longest() ? members.size() : 0;
        earliest = new long[tracked];
        known = new int[tracked];
    }

    /** Returns an array that holds, at index i, the period of the first 64 i bits. */
    private static int[] prefixPeriods(Needle needle) {
        int[] border = new int[needle.length() + 1];
        border[0] = -1;
        for (int i = 0; i < needle.length(); i++) {
            int length = border[i];
            while (length >= 0 && needle.bit(length) != needle.bit(i)) {
                length = border[length];
            }
            border[i + 1] = length + 1;
        }
        int[] periods = new int[needle.length() / 64 + 1];
        Arrays.setAll(periods, words -> 64 * words - border[64 * words]);
        return periods;
    }

    public void clear() {
        Arrays.fill(earliest, 0);
        Arrays.fill(known, 0);
    }

    /** Returns the first start in {@code [from, to)} at which a member is open, or {@code to}. */
    public long firstOpen(Bits text, long origin, long from, long to, long end) {
        Kernel beginnings = members.openTables().beginnings;
        int endByte = (int) ((to - origin + 7) >>> 3);
        for (long start = from; start < to; ) {
            long candidate = origin + 8L * beginnings.find(text, (int) ((start - origin) >>> 3), endByte);
            for (start = Math.max(start, candidate); start < Math.min(candidate + 8, to); start++) {
                if (isAnyOpen(text, origin, start, end, members.size())) {
                    return start;
                }
            }
        }
        return to;
    }

    /** Returns whether one of the first {@code count} members is open at {@code start}. */
    public boolean isAnyOpen(Bits text, long origin, long start, long end, int count) {
        if (alignment > 1 && (start + members.referenceBits()) % alignment != 0) {
            return false;
        }
        long head = text.word(start - origin);
        for (int member = 0; member < count; member++) {
            // The first 64 bits can be looked up only when all of them have arrived.
            member = end - start >= Long.SIZE ? members.heads().next(head, member) : member;
            if (member < count && isOpen(text, origin, start, end, member)) {
                return true;
            }
        }
        return false;
    }

    boolean isOpen(Bits text, long origin, long start, long end, int member) {
        Needle needle = members.needle(member);
        if (end - start >= needle.length()) {
            return false;
        }
        int seen = (int) (end - start);
        int[] periods = members.openTables().prefixPeriods[member];
        if (periods.length == 0) {
            return needle.errorsBefore(seen, text, start - origin, members.maxErrors()) <= members.maxErrors();
        }
        if (start >= earliest[member] + known[member]) {
            earliest[member] = start;
            known[member] = 0;
        }
        while (earliest[member] < start) {
            int period = periods[known[member] / 64];
            earliest[member] += period;
            known[member] = Math.max(0, (known[member] & ~63) - period);
        }
        if (earliest[member] > start) {
            return false;
        }
        known[member] = Math.min(seen, needle.firstMismatch(text, start - origin, known[member], seen));
        return known[member] == seen;
    }
}
