package dev.bitsift.cli.input;

import java.util.stream.IntStream;

/**
 * Watches the words of a text for the address column of a dump (xxd, hexdump, od, tcpdump, Wireshark), which would read
 * as data. Any of these signs shows one:
 *
 * <ul>
 *   <li>A line's first word ends in a colon, and no other word does.
 *   <li>Hex begins with a zero-padded word whose width differs from the next word's.
 *   <li>In hex, the second line's first word exceeds the first line's by the number of bytes between them.
 * </ul>
 */
final class AddressColumn {
    static final String REFUSAL = "this looks like a hex dump with an address column, which is not read: use the"
            + " original file, or --format hex on xxd -p or od -An -v -tx1. If it is all data, put a comma after its first word";

    static final int MAX_DIGITS = 16;

    private static final int WIDE_DIGITS = 4;

    /**
     * A run of digits and the character that ends it. {@code value} is those digits read as hex, if there are at most
     * 16.
     */
    record Word(long digits, long value, boolean afterSpace, char end) {}

    private final boolean hex;
    private Word first = new Word(0, 0, false, ' ');
    private long lines;
    private long words;
    private long digitsAfterFirst;
    private boolean colonsSeparate;
    private boolean suspected;
    private boolean found;

    AddressColumn(boolean hex) {
        this.hex = hex;
    }

    void take(Word word) {
        colonsSeparate |= words > 0 && word.end == ':';
        if (words == 0) {
            found |= hex && lines == 1 && follows(word);
            suspected = lines == 0
                    && word.digits > 1
                    && word.digits <= MAX_DIGITS
                    && word.end != ','
                    && (word.end == ':' || (hex && (word.value == 0 || word.digits >= WIDE_DIGITS)));
            first = word;
            digitsAfterFirst = 0;
        } else {
            digitsAfterFirst += word.digits;
            if (words == 1 && first.digits <= MAX_DIGITS && first.end != ',') {
                secondWord(word);
            }
        }
        words++;
    }

    private void secondWord(Word second) {
        boolean standsOut = hex && first.digits >= WIDE_DIGITS && first.digits != second.digits;
        boolean padded = first.value == 0 || (first.digits >= 6 && first.value >>> (4 * first.digits - 8) == 0);
        if (first.end == ':') {
            found |= !colonsSeparate && (second.afterSpace || standsOut) && (lines == 0 || first.digits >= WIDE_DIGITS);
        } else {
            found |= lines == 0 && standsOut && padded;
        }
        suspected &= hex && !colonsSeparate && (standsOut || first.value == 0);
    }

    private boolean follows(Word address) {
        // Addresses of two digits fit by chance too often, unless the first is zero and the line is as long as a
        // dump's.
        boolean conclusive = first.digits >= WIDE_DIGITS
                ? digitsAfterFirst >= 4
                : first.value == 0 && digitsAfterFirst % 16 == 0 && digitsAfterFirst > 0;
        if (!conclusive || address.digits != first.digits || address.digits > MAX_DIGITS || first.end == ',') {
            return false;
        }
        return IntStream.of(16, 10, 8)
                .anyMatch(radix -> read(address, radix) - read(first, radix) == digitsAfterFirst / 2);
    }

    private static long read(Word word, int radix) {
        long number = 0;
        for (int shift = 60; shift >= 0; shift -= 4) {
            number = number * radix + ((word.value >>> shift) & 15);
        }
        return number;
    }

    void endLine() {
        suspected &= words != 1;
        lines += words > 0 ? 1 : 0;
        words = 0;
    }

    /** Returns whether no word has been seen yet. */
    boolean isAtStart() {
        return lines == 0 && words == 0;
    }

    /** Returns whether the first line could be a dump's, so that its bits should wait for what follows. */
    boolean isSuspected() {
        return suspected;
    }

    boolean isFound() {
        return found;
    }
}
