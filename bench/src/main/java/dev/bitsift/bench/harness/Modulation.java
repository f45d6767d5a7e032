package dev.bitsift.bench.harness;

import dev.bitsift.BitFinder;
import dev.bitsift.LineCode;
import java.util.List;
import java.util.stream.Stream;

/** How data bits appear in a capture. It works on strings of 0 and 1, and shares no code with the library's encoders. */
public enum Modulation {
    UPRIGHT,
    INVERTED,
    /** QPSK, rotated by 90 degrees. */
    QPSK,
    MANCHESTER,
    NRZI;

    /** Returns the capture's bits. Under NRZI they begin with the level before the first data bit. */
    public String encode(String data) {
        return switch (this) {
            case UPRIGHT -> data;
            case INVERTED -> complement(data);
            case QPSK -> swapPairs(data, true);
            case MANCHESTER -> manchester(data);
            case NRZI -> nrzi(data);
        };
    }

    /** Sets the option with which a finder of the data bits finds them in such a capture. */
    public BitFinder.Builder option(BitFinder.Builder builder) {
        return switch (this) {
            case UPRIGHT -> builder;
            case INVERTED -> builder.alsoInverted(true);
            case QPSK -> builder.qpsk(true);
            case MANCHESTER -> builder.code(LineCode.MANCHESTER);
            case NRZI -> builder.code(LineCode.NRZI);
        };
    }

    /** Returns the patterns that a user would type in place of that option, apart from their complements. */
    public List<String> typed(String data) {
        if (this != QPSK) {
            return List.of(encode(data));
        }
        return Stream.of(data, swapPairs(data, false))
                .flatMap(symbols -> Stream.of(symbols, encode(symbols)))
                .toList();
    }

    /** Returns whether the option also finds the complements of the {@link #typed} patterns. */
    public boolean findsComplements() {
        return this != UPRIGHT && this != MANCHESTER;
    }

    public static String complement(String bits) {
        return bits.replace('0', 'x').replace('1', '0').replace('x', '1');
    }

    /** Turns each pair (I, Q) into (Q, I), or into (-Q, I), which is a rotation by 90 degrees. */
    private static String swapPairs(String data, boolean negateQ) {
        StringBuilder capture = new StringBuilder();
        for (int at = 0; at + 1 < data.length(); at += 2) {
            boolean q = data.charAt(at + 1) == '1';
            capture.append(q != negateQ ? '1' : '0').append(data.charAt(at));
        }
        return capture.toString();
    }

    private static String manchester(String data) {
        StringBuilder capture = new StringBuilder();
        data.chars().forEach(bit -> capture.append(bit == '1' ? "10" : "01"));
        return capture.toString();
    }

    private static String nrzi(String data) {
        StringBuilder capture = new StringBuilder("0");
        boolean high = false;
        for (int at = 0; at < data.length(); at++) {
            high ^= data.charAt(at) == '0';
            capture.append(high ? '1' : '0');
        }
        return capture.toString();
    }
}
