package dev.bitsift.bench.peers;

/** The usual way to find a sync word: shift in one bit at a time and compare. */
public final class ShiftRegister {
    private final String pattern;
    private final int tracked;
    private final long mask;
    private final long low;
    private final long highMask;
    private final long high;

    public ShiftRegister(String pattern) {
        this.pattern = pattern;
        int m = pattern.length();
        tracked = Math.min(m, 64);
        mask = -1L >>> (64 - tracked);
        low = Long.parseUnsignedLong(pattern.substring(m - tracked), 2);
        highMask = m > 64 ? -1L >>> (128 - Math.min(m, 128)) : 0;
        high = m > 64 ? Long.parseUnsignedLong(pattern.substring(Math.max(0, m - 128), m - 64), 2) : 0;
    }

    /** A longer pattern is compared bit by bit wherever its last 64 bits match. */
    public long count(byte[] text) {
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                register = (register << 1) | ((bits >> shift) & 1);
                if ((register & mask) == low && headMatches(text, 8L * i + 8 - shift - pattern.length())) {
                    count++;
                }
            }
        }
        return count;
    }

    private boolean headMatches(byte[] text, long start) {
        for (int i = 0; start >= 0 && i < pattern.length() - tracked; i++) {
            if (((text[(int) ((start + i) >>> 3)] >> (~(start + i) & 7)) & 1) != (pattern.charAt(i) & 1)) {
                return false;
            }
        }
        return start >= 0;
    }

    /** With a population count at every bit, for up to 128 bits. */
    public long count(byte[] text, int maxErrors) {
        int m = pattern.length();
        if (m > 128) {
            throw new IllegalArgumentException("the register holds 128 bits, not " + m);
        }
        long register = 0;
        long older = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                int errors = 0;
                if (m > 64) {
                    older = (older << 1) | (register >>> 63);
                    errors = Long.bitCount((older ^ high) & highMask);
                }
                register = (register << 1) | ((bits >> shift) & 1);
                if (errors + Long.bitCount((register ^ low) & mask) <= maxErrors && 8L * i + 8 - shift >= m) {
                    count++;
                }
            }
        }
        return count;
    }
}
