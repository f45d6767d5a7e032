package dev.bitsift.internal.match;

/**
 * Where a search of a set stands, packed in a {@code long} so that it needs no object: the member just found, and the
 * latest run, a stretch of text that is known to keep a period up to some end.
 */
public final class Cursor {
    public static final int NO_MEMBER = -1;
    /** This cursor has no member and no run. */
    public static final long START = 0;

    // This is enough for 2048 members and for NO_MEMBER. A run's end needs 35 of the bits that are left.
    private static final int MEMBER_BITS = 12;
    private static final int PERIOD_BITS = 16;
    private static final long MEMBER_MASK = (1 << MEMBER_BITS) - 1;

    static final int MAX_PERIOD = (1 << PERIOD_BITS) - 1;

    private Cursor() {}

    public static int member(long cursor) {
        return (int) (cursor & MEMBER_MASK) - 1;
    }

    static long withMember(long cursor, int member) {
        return (cursor & ~MEMBER_MASK) | (member + 1);
    }

    static long ofRun(int period, long end) {
        return ((end << PERIOD_BITS) | period) << MEMBER_BITS;
    }

    /** Returns where the run ends if it has this period, or else 0. */
    static long runEnd(long cursor, int period) {
        return ((cursor >>> MEMBER_BITS) & MAX_PERIOD) == period ? cursor >>> (MEMBER_BITS + PERIOD_BITS) : 0;
    }
}
