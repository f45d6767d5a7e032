package dev.bitsift.bench.peers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The usual way to find a sync word: shift in one bit at a time and compare. The register holds a pattern's last 64 bits;
 * the bits before them are compared a word at a time wherever those match.
 */
public final class ShiftRegister {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    // One load holds this many bits at any shift.
    private static final int PIECE_BITS = 56;

    private final int length;
    private final int tracked;
    private final long mask;
    private final long low;
    /** The bits before the register's, in pieces whose first bit is highest. */
    private final long[] head;

    public ShiftRegister(String pattern) {
        length = pattern.length();
        tracked = Math.min(length, 64);
        mask = -1L >>> (64 - tracked);
        low = Long.parseUnsignedLong(pattern.substring(length - tracked), 2);
        head = new long[(length - tracked + PIECE_BITS - 1) / PIECE_BITS];
        for (int i = 0; i < head.length; i++) {
            head[i] = Long.parseUnsignedLong(pattern.substring(PIECE_BITS * i, PIECE_BITS * i + 64), 2);
        }
    }

    /** By the cheapest of the loops below that serves. */
    public long count(byte[] text, int maxErrors, boolean alsoInverted) {
        if (alsoInverted) {
            return countBothPolarities(text, maxErrors);
        }
        return maxErrors == 0 ? count(text) : count(text, maxErrors);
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
                    count += headMatches(text, 8L * i + 8 - shift, maxErrors - (tracked - errors), -1) ? 1 : 0;
                }
            }
        }
        return count;
    }

    /** For the match that ends before bit {@code end}, with {@code spare} errors left. A flip of -1 inverts the pattern. */
    private boolean headMatches(byte[] text, long end, int spare, long flip) {
        long start = end - length;
        int left = start < 0 ? -1 : spare;
        for (int i = 0; left >= 0 && i < head.length; i++) {
            long at = start + (long) PIECE_BITS * i;
            long bits = (long) LONGS.get(text, (int) (at >>> 3)) << (at & 7);
            left -= Long.bitCount((bits ^ head[i] ^ flip) >>> (64 - pieceBits(i)));
        }
        return left >= 0;
    }

    private int pieceBits(int piece) {
        return Math.min(PIECE_BITS, length - tracked - PIECE_BITS * piece);
    }
}
