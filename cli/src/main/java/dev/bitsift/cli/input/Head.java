package dev.bitsift.cli.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The first bytes of an input, or as many of them as have arrived. The {@link Sniffer} goes by these. */
final class Head {
    static final int MAX_BYTES = 4096;

    private final byte[] bytes;
    private final int length;
    private final boolean complete;

    /** {@code ended} says that the input has no more than these {@code length} bytes. */
    Head(byte[] bytes, int length, boolean ended) {
        this.bytes = bytes;
        this.length = Math.min(length, MAX_BYTES);
        this.complete = ended || length >= MAX_BYTES;
    }

    int length() {
        return length;
    }

    /** Returns whether the head will grow no longer. */
    boolean isComplete() {
        return complete;
    }

    byte at(int index) {
        return bytes[index];
    }

    ByteBuffer littleEndian() {
        return ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Each character of the signature is one byte, and {@code ?} is any byte. */
    boolean startsWith(String signature) {
        return length >= signature.length() && mayStartWith(signature);
    }

    /** Returns whether the bytes so far agree with the signature. */
    boolean mayStartWith(String signature) {
        for (int i = 0; i < Math.min(length, signature.length()); i++) {
            if (signature.charAt(i) != '?' && bytes[i] != (byte) signature.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns these bytes with one character for each. */
    String latin1(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    /** Returns the characters that a reader of text would see. */
    String text() {
        // Plain ASCII has no byte that is zero or negative. It is decoded without loading another class.
        int seen = 0;
        for (int i = 0; i < length && seen >= 0; i++) {
            seen |= bytes[i] - 1;
        }
        String text =
                new String(bytes, 0, length, seen >= 0 ? StandardCharsets.US_ASCII : Encoding.charset(bytes, length));
        // The last character may be cut in two.
        return length == MAX_BYTES ? text.substring(0, text.length() - 1) : text;
    }
}
