package dev.bitsift.bench.peers;

/**
 * The usual way to find a sync word: shift in one bit at a time and compare. The register holds a pattern's last 64 bits;
 * the bits before them are compared one by one wherever those match.
 */
public final class ShiftRegister {
    private final String pattern;
    private final int tracked;
    private final long mask;
    private final long low;

    public ShiftRegister(String pattern) {
        this.pattern = pattern;
        tracked = Math.min(pattern.length(), 64);
        mask = -1L >>> (64 - tracked);
        low = Long.parseUnsignedLong(pattern.substring(pattern.length() - tracked), 2);
    }

    public long count(byte[] text) {
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                register = (register << 1) | ((bits >> shift) & 1);
                if ((register & mask) == low && headMatches(text, 8L * i + 8 - shift, 0, 0)) {
                    count++;
                }
            }
        }
        return count;
    }

    /** With a population count at every bit. */
    public long count(byte[] text, int maxErrors) {
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                register = (register << 1) | ((bits >> shift) & 1);
                int errors = Long.bitCount((register ^ low) & mask);
                if (errors <= maxErrors && headMatches(text, 8L * i + 8 - shift, maxErrors - errors, 0)) {
                    count++;
                }
            }
        }
        return count;
    }

    /** The same population count also decides the pattern's complement. */
    public long countBothPolarities(byte[] text, int maxErrors) {
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                register = (register << 1) | ((bits >> shift) & 1);
                int errors = Long.bitCount((register ^ low) & mask);
                if (errors <= maxErrors || tracked - errors <= maxErrors) {
                    count += headMatches(text, 8L * i + 8 - shift, maxErrors - errors, 0) ? 1 : 0;
                    count += headMatches(text, 8L * i + 8 - shift, maxErrors - (tracked - errors), 1) ? 1 : 0;
                }
            }
        }
        return count;
    }

    /** For the match that ends before bit {@code end}, with {@code spare} errors left. A flip of 1 inverts the pattern. */
    private boolean headMatches(byte[] text, long end, int spare, int flip) {
        long start = end - pattern.length();
        int left = start < 0 ? -1 : spare;
        for (int i = 0; left >= 0 && i < pattern.length() - tracked; i++) {
            left -= ((text[(int) ((start + i) >>> 3)] >> (~(start + i) & 7)) ^ pattern.charAt(i) ^ flip) & 1;
        }
        return left >= 0;
    }
}
