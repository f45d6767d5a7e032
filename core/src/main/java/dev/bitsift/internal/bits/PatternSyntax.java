package dev.bitsift.internal.bits;

import java.util.HexFormat;
import java.util.StringJoiner;

/** Reads and writes the string form of a pattern. Users store these strings, so what parses must keep its meaning. */
public final class PatternSyntax {
    private static final int QUOTED_LENGTH = 40;
    private static final int MIN_COUNTED_GAP = 256;

    private final String source;
    private final Needle.Builder needle = new Needle.Builder();
    /** The digits of the part that is being read, as 0, 1 and ?. */
    private final StringBuilder bits = new StringBuilder();
    /** The number of bits in the parts before the current one. */
    private long length;

    private int at;

    private PatternSyntax(String source) {
        this.source = source;
    }

    public static Needle parse(String source) {
        if (source.isBlank()) {
            throw new IllegalArgumentException("the pattern is empty: a pattern has 1 to " + Needle.MAX_LENGTH
                    + " bits, such as 0x1ACF or 0b0110");
        }
        PatternSyntax parser = new PatternSyntax(source);
        do {
            parser.part();
        } while (parser.accept(","));
        return parser.needle.build(Needle.checkLength(parser.length));
    }

    /** Returns the pattern in hex if whole hex digits can express it, and otherwise in binary. */
    public static String format(Needle needle) {
        return format(needle, 0, needle.length());
    }

    /** Returns the pattern as {@link #format} does, but writes each long gap as a count. */
    public static String formatCompactly(Needle needle) {
        StringJoiner parts = new StringJoiner(",");
        int written = 0;
        for (int gap = 0; gap < needle.length(); ) {
            int end = needle.nextFixed(gap);
            if (end - gap >= MIN_COUNTED_GAP) {
                if (written < gap) {
                    parts.add(format(needle, written, gap));
                }
                parts.add("?{" + (end - gap) + "}");
                written = end;
            }
            gap = needle.nextWildcard(end, needle.length());
        }
        if (written < needle.length()) {
            parts.add(format(needle, written, needle.length()));
        }
        return parts.toString();
    }

    private static String format(Needle needle, int from, int to) {
        StringBuilder hex = new StringBuilder("0x");
        for (int i = from; i < to; i += 4) {
            long fixed = needle.fixed(i) >>> 60;
            if (i + 4 > to || (fixed != 0 && fixed != 15)) {
                return formatBinary(needle, from, to);
            }
            hex.append(fixed == 0 ? '?' : "0123456789ABCDEF".charAt((int) (needle.ones(i) >>> 60)));
        }
        return hex.toString();
    }

    private static String formatBinary(Needle needle, int from, int to) {
        StringBuilder binary = new StringBuilder("0b");
        for (int i = from; i < to; i++) {
            binary.append(needle.charAt(i));
        }
        return binary.toString();
    }

    private void part() {
        skipSeparators();
        boolean reversed = accept("lsb:");
        skipSeparators();
        int partStart = at;
        if (accept("?{")) {
            gap();
            return;
        }
        bits.setLength(0);
        if (accept("{")) {
            countedHex(partStart);
        } else if (sees("0x")) {
            hex();
        } else {
            binary(partStart);
        }
        if (bits.isEmpty()) {
            throw error(at, "expected digits, such as 0x1ACF or 0b0110");
        }
        // A pattern that is too long is refused at its end, when the message can give its length.
        if (length + bits.length() <= Needle.MAX_LENGTH) {
            needle.put((int) length, reversed ? bits.reverse() : bits);
        }
        length += bits.length();
    }

    private void gap() {
        length = Needle.checkLength(length + bitCount("?{1496}"));
        skipSeparators();
        if (!atPartEnd()) {
            throw error(at, "put a comma before a new part");
        }
    }

    /** Reads a bit count and its closing brace. The opening brace has already been read. */
    private int bitCount(String example) {
        int start = at;
        long count = 0;
        for (; at < source.length() && source.charAt(at) >= '0' && source.charAt(at) <= '9'; at++) {
            count = Math.min(10 * count + (source.charAt(at) - '0'), Integer.MAX_VALUE);
        }
        if (at == start || !accept("}")) {
            throw error(at, "a bit count is a number in braces, as in " + example);
        }
        if (count < 1 || count > Needle.MAX_LENGTH) {
            throw error(start, "a bit count is 1 to " + Needle.MAX_LENGTH);
        }
        return (int) count;
    }

    private void countedHex(int partStart) {
        int count = bitCount("{13}FFF8");
        skipSeparators();
        int digitsStart = at;
        boolean mayBeBinary = seesBinaryWord();
        hex();
        int given = bits.length();
        // rtl_433 pads to whole bytes at most, so more digits than that were meant as bits.
        if (mayBeBinary && given > (count + 7) / 8 * 8) {
            throw error(digitsStart, "a bit count takes hex digits: drop it for binary, or put 0x before hex");
        }
        if (given < count) {
            throw error(partStart, "{" + count + "} needs " + (count + 3) / 4 + " hex digits, but has " + given / 4);
        }
        bits.setLength(count);
    }

    private void hex() {
        while (!atPartEnd()) {
            if (accept("0x")) {
                skipSeparators();
                if (atPartEnd()) {
                    throw error(at, "expected hex digits after 0x");
                }
            }
            refuseGapOrLsb();
            char c = source.charAt(at);
            if (c != '?' && !HexFormat.isHexDigit(c)) {
                throw error(at, unexpected() + " is not a hex digit: use 0-9, A-F or ?");
            }
            for (int bit = 3; bit >= 0; bit--) {
                bits.append(c == '?' ? '?' : (char) ('0' + ((HexFormat.fromHexDigit(c) >>> bit) & 1)));
            }
            at++;
            if (skipSeparators() && seesBinaryWord()) {
                throw error(at, "this could be hex or binary: put a comma before it for binary, or 0x for hex");
            }
        }
    }

    /** Returns whether the next word is 0b followed by binary digits. The hex byte 0B alone does not count. */
    private boolean seesBinaryWord() {
        int end = at + 2;
        while (end < source.length() && "01?".indexOf(source.charAt(end)) >= 0) {
            end++;
        }
        return sees("0b") && end > at + 2 && (end == source.length() || !HexFormat.isHexDigit(source.charAt(end)));
    }

    private void binary(int partStart) {
        boolean prefixed = accept("0b") || accept("0y");
        for (skipSeparators(); !atPartEnd(); skipSeparators()) {
            refuseGapOrLsb();
            if (sees("0x") || (prefixed && (sees("0b") || sees("0y"))) || sees("{")) {
                throw error(at, "put a comma before a new part");
            }
            if ("01?".indexOf(source.charAt(at)) < 0) {
                throw notBinary(partStart, prefixed);
            }
            bits.append(source.charAt(at++));
        }
    }

    private void refuseGapOrLsb() {
        if (sees("?{")) {
            throw error(at, "a gap is a part of its own, as in 0x47,?{1496},0x47");
        }
        if (sees("lsb:")) {
            throw error(at, "lsb: stands once, at the start of a part, as in 0b1,lsb:0x247");
        }
    }

    private IllegalArgumentException notBinary(int partStart, boolean prefixed) {
        int comma = source.indexOf(',', at);
        String part =
                source.substring(partStart, comma < 0 ? source.length() : comma).strip();
        if (!part.chars().allMatch(c -> HexFormat.isHexDigit(c) || c == '?' || isSeparator(c))) {
            return error(at, unexpected() + " is not a binary digit: use 0, 1 or ?, or hex after 0x");
        }
        // Decoders of four-level signals write a sync with one digit for each symbol.
        if (!prefixed && part.matches("[0-3]{6,}")) {
            return error(at, "write dibits as their bits, " + shorten(dibitsAsBits(part)) + ", or put 0x before hex");
        }
        String fix = "hex needs a prefix: 0x" + shorten(part);
        return error(at, prefixed ? unexpected() + " is not a binary digit; " + fix : fix);
    }

    private static String dibitsAsBits(String dibits) {
        StringBuilder bits = new StringBuilder();
        dibits.chars().forEach(digit -> bits.append((digit >> 1) & 1).append(digit & 1));
        return format(Needle.of(bits));
    }

    private boolean atPartEnd() {
        return at == source.length() || source.charAt(at) == ',';
    }

    private boolean sees(String token) {
        return source.regionMatches(true, at, token, 0, token.length());
    }

    private boolean accept(String token) {
        boolean seen = sees(token);
        at += seen ? token.length() : 0;
        return seen;
    }

    private boolean skipSeparators() {
        int before = at;
        while (at < source.length() && isSeparator(source.charAt(at))) {
            at++;
        }
        return at > before;
    }

    private static boolean isSeparator(int c) {
        return c == '_' || Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private String unexpected() {
        int c = source.codePointAt(at);
        return c > ' ' && c < 0x7F ? "'" + (char) c + "'" : String.format("U+%04X", c);
    }

    private IllegalArgumentException error(int index, String problem) {
        return new IllegalArgumentException(
                "bad pattern \"" + shorten(source) + "\" at position " + (index + 1) + ": " + problem);
    }

    /** Keeps a message to one short line. */
    private static String shorten(String text) {
        String head = text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...";
        return head.replaceAll("[\\p{Cntrl}\\v]", " ");
    }
}
