package dev.bitsift;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.PatternSyntax;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of 1 to {@value #MAX_LENGTH} bits, some of which may be wildcards. A pattern is immutable, and is
 * serialized as its {@linkplain #parse string form}, by Java and by Kryo.
 */
public final class BitPattern implements Serializable {
    /** The most bits that a pattern can have. */
    public static final int MAX_LENGTH = Needle.MAX_LENGTH;

    @Serial
    private static final long serialVersionUID = 1;

    /**
     * The string form, in which long gaps are written as counts. Serializers that copy fields and call no method, such
     * as Kryo, store only this field.
     */
    private final String string;

    // This is null only in a copy that such a serializer made, until the copy's first use. Threads may race to set it,
    // since a Needle is immutable.
    private transient @Nullable Needle needle;

    BitPattern(Needle needle) {
        this.string = PatternSyntax.formatCompactly(needle);
        this.needle = needle;
    }

    @SuppressWarnings("UnusedMethod") // Kryo calls it, unless it is set up to do without constructors.
    private BitPattern() {
        this.string = "";
    }

    /**
     * Parses a pattern. Its bits are written in the order in which they occur in the text.
     *
     * <table class="striped">
     * <caption>Syntax</caption>
     * <tr><th>Form</th><th>Meaning</th></tr>
     * <tr><td>{@code 0b0110}, {@code 0y0110}, {@code 0110}</td><td>bits; {@code 0y} is the prefix of rtl_433</td></tr>
     * <tr><td>{@code 0x0FF0}</td><td>four bits a digit, in either case; leading zeros count</td></tr>
     * <tr><td>{@code ?}</td><td>any bit in binary, any four in hex</td></tr>
     * <tr><td><code>{13}FFF8</code>, <code>{13}0xFFF8</code></td><td>the leftmost 13 bits of the digits</td></tr>
     * <tr><td>{@code 0x1A CF_FC 0x1D}</td><td>spaces, underscores and a repeated {@code 0x} are ignored</td></tr>
     * <tr><td>{@code 0x1A, 0b101, ??}</td><td>parts joined by commas</td></tr>
     * <tr><td><code>0x47,?{1496},0x47</code></td><td>a part of that many wildcard bits</td></tr>
     * <tr><td>{@code lsb:0x247}, {@code lsb:0b110}</td><td>a part sent least significant bit first: its bits reversed</td></tr>
     * </table>
     *
     * @param pattern the string form
     * @return the pattern
     * @throws IllegalArgumentException if it is malformed, with the position (from 1) and the fix, or if it has no bits
     *     or too many
     */
    public static BitPattern parse(String pattern) {
        return new BitPattern(PatternSyntax.parse(pattern));
    }

    /**
     * Makes a pattern of a number's low bits, the highest first: {@code of(0b011, 3)} is {@code 011}.
     *
     * @param value the number; its bits above the pattern must be all zero, or the sign extension of its first bit
     * @param bits the length, 1 to 64
     * @return the pattern
     * @throws IllegalArgumentException if the length is out of range, or the number does not fit in it
     */
    public static BitPattern of(long value, int bits) {
        if (bits < 1 || bits > Long.SIZE) {
            throw new IllegalArgumentException("a pattern made of a long has 1 to 64 bits, not " + bits);
        }
        long high = value << (Long.SIZE - bits);
        if (high >>> (Long.SIZE - bits) != value && high >> (Long.SIZE - bits) != value) {
            throw new IllegalArgumentException("0x" + Long.toHexString(value) + " does not fit in " + bits + " bits");
        }
        return of(BitText.copyOf(new long[] {high}, bits));
    }

    /**
     * Copies a text into a pattern.
     *
     * @param text the bits
     * @return the pattern
     * @throws IllegalArgumentException if the text has no bits, or more than {@value #MAX_LENGTH}
     */
    public static BitPattern of(BitText text) {
        return new BitPattern(Needle.of(text.view()));
    }

    /**
     * Returns the length, wildcards included.
     *
     * @return the number of bits
     */
    public int length() {
        return needle().length();
    }

    /**
     * Returns one position of the pattern.
     *
     * @param index the position, from 0
     * @return {@code '0'}, {@code '1'}, or {@code '?'} for a wildcard
     * @throws IndexOutOfBoundsException if there is no such position
     */
    public char charAt(int index) {
        return needle().charAt(Objects.checkIndex(index, length()));
    }

    Needle needle() {
        Needle parsed = needle;
        if (parsed == null) {
            parsed = PatternSyntax.parse(string);
            needle = parsed;
        }
        return parsed;
    }

    /** Returns whether the other object is a pattern with the same bits and wildcards, however the two were written. */
    @Override
    @SuppressWarnings("exports") // Users need no JSpecify, so it is not a transitive dependency.
    public boolean equals(@Nullable Object other) {
        return other instanceof BitPattern that && needle().equals(that.needle());
    }

    @Override
    public int hashCode() {
        return needle().hashCode();
    }

    /**
     * Returns a string that {@link #parse} reads back. It is upper-case hex if whole hex digits can express the
     * pattern, and binary otherwise.
     */
    @Override
    public String toString() {
        return string.contains("?{") ? PatternSyntax.format(needle()) : string;
    }

    /**
     * Stores the string form.
     *
     * @return the record that holds the string form
     */
    @Serial
    private Object writeReplace() {
        return new Stored(toString());
    }

    /**
     * Refuses a stream that does not hold the string form.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a BitPattern is stored as its string form");
    }

    /**
     * The serialized form of a pattern. Its class name and its field must never change.
     *
     * @param pattern the string form
     */
    private record Stored(String pattern) implements Serializable {
        /**
         * Parses the string form.
         *
         * @return the pattern
         * @throws InvalidObjectException if it is malformed
         */
        @Serial
        private Object readResolve() throws InvalidObjectException {
            try {
                return parse(String.valueOf(pattern));
            } catch (IllegalArgumentException e) {
                throw new InvalidObjectException(e.getMessage());
            }
        }
    }
}
