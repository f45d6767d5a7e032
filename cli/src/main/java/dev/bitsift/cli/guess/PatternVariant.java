package dev.bitsift.cli.guess;

import dev.bitsift.BitPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One order in which a pattern's bits may have been sent.
 *
 * @param text the pattern in that order, as it is written on a command line
 */
record PatternVariant(String text, BitPattern pattern) {
    private static final String LSB = "lsb:";

    /**
     * Returns the pattern as typed, reversed, with each byte reversed, and with its bytes swapped. None is listed
     * twice.
     */
    static List<PatternVariant> of(String typed) {
        BitPattern pattern = BitPattern.parse(typed);
        String plain = typed.strip();
        if (plain.contains(",") || plain.contains("?{")) {
            // The lsb: prefix reverses only one part, so the parts are first joined into one.
            plain = pattern.toString();
        } else if (isLsb(plain)) {
            plain = plain.substring(LSB.length()).strip();
        }
        List<String> texts = new ArrayList<>(List.of(typed.strip(), plain, LSB + plain));
        if (pattern.length() % Byte.SIZE == 0) {
            List<String> bytes = bytes(BitPattern.parse(plain));
            texts.add(bytes.stream().map(part -> LSB + part).collect(Collectors.joining(",")));
            Collections.reverse(bytes);
            texts.add(BitPattern.parse(String.join(",", bytes)).toString());
        }
        Map<BitPattern, PatternVariant> variants = new LinkedHashMap<>();
        for (String text : texts) {
            BitPattern bits = BitPattern.parse(text);
            variants.putIfAbsent(bits, new PatternVariant(text, bits));
        }
        return List.copyOf(variants.values());
    }

    private static List<String> bytes(BitPattern pattern) {
        List<String> bytes = new ArrayList<>();
        for (int at = 0; at < pattern.length(); at += Byte.SIZE) {
            StringBuilder bits = new StringBuilder();
            IntStream.range(at, at + Byte.SIZE).forEach(i -> bits.append(pattern.charAt(i)));
            bytes.add(BitPattern.parse(bits.toString()).toString());
        }
        return bytes;
    }

    private static boolean isLsb(String text) {
        return text.regionMatches(true, 0, LSB, 0, LSB.length());
    }

    boolean isLsbFirst() {
        return isLsb(text);
    }

    /** Returns the pattern's zeros, ones and wildcards, or their complement. */
    String bits(boolean inverted) {
        return bits(pattern, inverted);
    }

    static String bits(BitPattern pattern, boolean inverted) {
        StringBuilder bits = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            char bit = pattern.charAt(i);
            bits.append(inverted && bit != '?' ? (char) (bit ^ 1) : bit);
        }
        return bits.toString();
    }
}
