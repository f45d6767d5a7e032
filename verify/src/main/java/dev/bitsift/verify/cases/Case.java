package dev.bitsift.verify.cases;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One search problem, with bits as characters.
 *
 * @param before the bits in memory before the text, which must not match
 * @param after the bits in memory after the text
 */
public record Case(
        List<String> patterns,
        Rules rules,
        String before,
        String text,
        String after,
        int from,
        int to,
        Storage storage,
        BitOrder order) {
    private static final int SHOWN_BITS = 2000;

    public static Case of(String pattern, String text) {
        return new Case(
                List.of(pattern), Rules.DEFAULT, "", text, "", 0, text.length(), Storage.ARRAY, BitOrder.MSB_FIRST);
    }

    public Case withPatterns(List<String> other) {
        return new Case(other, rules, before, text, after, from, to, storage, order);
    }

    public Case withRules(Rules other) {
        return new Case(patterns, other, before, text, after, from, to, storage, order);
    }

    public Case withSurroundings(String otherBefore, String otherAfter) {
        return new Case(patterns, rules, otherBefore, text, otherAfter, from, to, storage, order);
    }

    public Case withRange(int otherFrom, int otherTo) {
        return new Case(patterns, rules, before, text, after, otherFrom, otherTo, storage, order);
    }

    public Case withMemory(Storage otherStorage, BitOrder otherOrder) {
        return new Case(patterns, rules, before, text, after, from, to, otherStorage, otherOrder);
    }

    /** Replaces bits {@code [start, end)} of the text with as many or fewer, and moves the range to suit. */
    Case replacing(int start, int end, String bits) {
        int kept = start + bits.length();
        IntUnaryOperator moved = bit -> bit >= end ? bit - end + kept : Math.min(bit, kept);
        String other = text.substring(0, start) + bits + text.substring(end);
        return new Case(
                patterns, rules, before, other, after, moved.applyAsInt(from), moved.applyAsInt(to), storage, order);
    }

    /** Returns the text as a view into memory that also holds its surroundings. */
    public BitText view() {
        return storage.view(before, text, after, order);
    }

    /** Returns whether this is a search for one exact pattern, which is all that the paper's algorithms offer. */
    public boolean isOneExactPattern() {
        List<Coding> codings = rules.codings();
        return patterns.size() == 1 && codings.size() == 1 && !codings.get(0).isNrz() && rules.maxErrors() == 0;
    }

    /**
     * Shortens bits for a report. Long texts are mostly runs once they are shrunk, so a long run is written as a bit
     * and a count.
     */
    public static String abbreviate(String bits) {
        StringBuilder shown = new StringBuilder();
        for (int start = 0, end = 0; start < bits.length(); start = end) {
            while (end < bits.length() && bits.charAt(end) == bits.charAt(start)) {
                end++;
            }
            shown.append(
                    end - start > 64
                            ? "(" + bits.charAt(start) + " x " + (end - start) + ")"
                            : bits.substring(start, end));
        }
        return shown.length() <= SHOWN_BITS
                ? shown.toString()
                : shown.substring(0, SHOWN_BITS) + "... (" + bits.length() + " bits)";
    }

    @Override
    public String toString() {
        return String.format(
                "  patterns: %s%n  text:     %s%n  range:    [%d, %d)%n  options:  %s%n"
                        + "  memory:   %s, %s, between \"%s\" and \"%s\"",
                patterns.stream().map(Case::abbreviate).toList(),
                abbreviate(text),
                from,
                to,
                rules,
                storage,
                order,
                before,
                after);
    }
}
