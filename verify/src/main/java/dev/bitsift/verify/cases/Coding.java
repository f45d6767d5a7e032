package dev.bitsift.verify.cases;

import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.verify.Oracle;
import java.util.stream.LongStream;

/**
 * Defines how data bits appear in a capture, one bit at a time. It takes only the names of the line codes and
 * orientations from the library, and none of their methods.
 */
public record Coding(LineCode code, Orientation orientation) {
    public static Coding upright(LineCode code) {
        return new Coding(code, Orientation.UPRIGHT);
    }

    /** Returns how many bits of the capture stand for this many data bits. */
    public int captureBits(int dataBits) {
        return code == LineCode.MANCHESTER ? 2 * dataBits : dataBits;
    }

    /** Returns whether a data bit is a change of level or the lack of one. */
    public boolean isNrz() {
        return code == LineCode.NRZI || code == LineCode.NRZM;
    }

    /** Returns how many bits before an offset are needed to decode from there. */
    public int referenceBits() {
        return isNrz() ? 1 : 0;
    }

    /** Returns the index at which the value that was sent at this index arrives. I is at even indexes, and Q at odd. */
    public int place(int index) {
        return switch (orientation) {
            case UPRIGHT, INVERTED, MIRRORED_90, MIRRORED_270 -> index;
            case ROTATED_90, ROTATED_270, MIRRORED, MIRRORED_180 -> index ^ 1;
        };
    }

    /** Returns whether the value that was sent at this index arrives negated. The comments show what (I, Q) becomes. */
    public boolean negates(int index) {
        boolean inPhase = index % 2 == 0;
        return switch (orientation) {
            case UPRIGHT -> false; // (I, Q)
            case INVERTED -> true; // (-I, -Q)
            case ROTATED_90 -> !inPhase; // (-Q, I)
            case ROTATED_270 -> inPhase; // (Q, -I)
            case MIRRORED -> false; // (Q, I)
            case MIRRORED_180 -> true; // (-Q, -I)
            case MIRRORED_90 -> inPhase; // (-I, Q)
            case MIRRORED_270 -> !inPhase; // (I, -Q)
        };
    }

    /**
     * Returns the capture's bits for these data bits. Except in NRZ, the data may hold wildcards.
     *
     * @param level the capture's bit before the first, which only NRZ depends on
     */
    public String encode(String data, char level) {
        StringBuilder capture = new StringBuilder();
        char last = level;
        for (int i = 0; i < data.length(); i++) {
            char bit = turned(data.charAt(place(i)), place(i));
            if (isNrz()) {
                last = bit == changeBit() ? not(last) : last;
                capture.append(last);
            } else if (code == LineCode.MANCHESTER) {
                capture.append(bit).append(not(bit));
            } else {
                capture.append(bit);
            }
        }
        return capture.toString();
    }

    /** Returns the upright data bits that begin at an offset of the capture. */
    public String decode(CharSequence capture, int offset, int dataBits) {
        StringBuilder data = new StringBuilder();
        for (int i = 0; i < dataBits; i++) {
            int at = offset + captureBits(place(i));
            char bit = capture.charAt(at);
            if (isNrz()) {
                bit = bit != capture.charAt(at - 1) ? changeBit() : not(changeBit());
            }
            data.append(turned(bit, i));
        }
        return data.toString();
    }

    /** Returns whether the capture holds all the bits of this many data bits at the offset. */
    public boolean fits(int dataBits, String capture, int offset) {
        return offset >= referenceBits() && offset + captureBits(dataBits) <= capture.length();
    }

    /** Returns the offsets of a pattern's matches, overlapping ones too. */
    public long[] find(String pattern, String capture, int maxErrors) {
        if (isNrz()) {
            return LongStream.rangeClosed(1, capture.length() - pattern.length())
                    .filter(offset -> levelsToFlip(pattern, capture, (int) offset, maxErrors) <= maxErrors)
                    .toArray();
        }
        return Oracle.find(encode(pattern, '0'), bit -> capture.charAt((int) bit) == '1', capture.length(), maxErrors);
    }

    /**
     * Returns the fewest bits of the capture that must be flipped for it to hold the pattern at the offset. Counting
     * ends once it has passed the limit.
     */
    public int errors(String pattern, String capture, int offset, int limit) {
        if (isNrz()) {
            return levelsToFlip(pattern, capture, offset, limit);
        }
        int errors = 0;
        for (int i = 0; i < pattern.length() && errors <= limit; i++) {
            char bit = turned(pattern.charAt(i), i);
            int at = offset + captureBits(place(i));
            errors += capture.charAt(at) == not(bit) ? 1 : 0;
            if (code == LineCode.MANCHESTER) {
                errors += capture.charAt(at + 1) == bit ? 1 : 0;
            }
        }
        return errors;
    }

    /**
     * Walks along the levels, and keeps the fewest flips with which the pattern so far ends on a low level, and on a
     * high one.
     */
    private int levelsToFlip(String pattern, String capture, int offset, int limit) {
        int low = capture.charAt(offset - 1) == '0' ? 0 : 1;
        int high = 1 - low;
        for (int i = 0; i < pattern.length() && Math.min(low, high) <= limit; i++) {
            char bit = turned(pattern.charAt(i), i);
            int beforeLow = bit == changeBit() ? high : low;
            int beforeHigh = bit == changeBit() ? low : high;
            if (bit == '?') {
                beforeLow = Math.min(low, high);
                beforeHigh = beforeLow;
            }
            low = beforeLow + (capture.charAt(offset + i) == '0' ? 0 : 1);
            high = beforeHigh + (capture.charAt(offset + i) == '1' ? 0 : 1);
        }
        return Math.min(low, high);
    }

    /** Returns the data bit that NRZ sends as a change of level. */
    private char changeBit() {
        return code == LineCode.NRZI ? '0' : '1';
    }

    private char turned(char bit, int index) {
        return negates(index) ? not(bit) : bit;
    }

    private static char not(char bit) {
        return bit == '?' ? bit : (char) (bit ^ 1);
    }
}
