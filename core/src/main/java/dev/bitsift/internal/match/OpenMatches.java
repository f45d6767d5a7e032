package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;

/**
 * Says whether a member of a set has begun to match in a stream, and lacks only bits that are yet to come. Starts must be
 * asked about in ascending order: a long exact member then runs Morris and Pratt's algorithm, a word at a time.
 */
public final class OpenMatches {

    private final Members members;
    /** For each member, the first start that is not ruled out, and how many bits are known to agree there. */
    private final long[] earliest;

    private final int[] known;

    public OpenMatches(Members members) {
        this.members = members;
        int tracked = members.shortest() < members.longest() ? members.size() : 0;
        earliest = new long[tracked];
        known = new int[tracked];
    }

    /** At index i, the period of the first 64 i bits. */
    static int[] prefixPeriods(Needle needle) {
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

    /** {@code start} and {@code end}, the stream's position, are offsets. Storage bit 0 of the text is at {@code origin}. */
    public boolean isOpen(Bits text, long origin, long start, long end, int member) {
        Needle needle = members.needle(member);
        if (end - start >= needle.length()) {
            return false;
        }
        int seen = (int) (end - start);
        int[] periods = members.prefixPeriods(member);
        if (periods.length == 0) {
            return isWithinErrors(needle, text, start - origin, seen);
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

    private boolean isWithinErrors(Needle needle, Bits text, long start, int seen) {
        int errors = 0;
        for (int i = 0; i < seen && errors <= members.maxErrors(); i += 64) {
            long differing = (text.word(start + i) ^ needle.ones(i)) & needle.fixed(i);
            errors += Long.bitCount(differing >>> Math.max(0, i + 64 - seen));
        }
        return errors <= members.maxErrors();
    }
}
