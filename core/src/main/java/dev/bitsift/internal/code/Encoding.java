package dev.bitsift.internal.code;

import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.internal.bits.Needle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Turns a pattern into its <i>forms</i>, which are the bits that stand for it in a capture.
 *
 * <p>A pattern has one form in each orientation, except under an NRZ code, which does not fix the level that a run of bits
 * starts from. In NRZI, {@code 01} is {@code 011} or {@code 100}. A wildcard ends a run, so {@code 01?1} is either of
 * those followed by {@code 00} or {@code 11}.
 *
 * @param alsoInverted whether the complements of the patterns are wanted too
 */
public record Encoding(LineCode code, boolean qpsk, boolean alsoInverted) {
    /** A finder has at most this many forms, over all its patterns and orientations. */
    public static final int MAX_FORMS = 2048;

    private static final List<Orientation> ORIENTATIONS = List.of(Orientation.values());

    public Encoding {
        if (qpsk && code != LineCode.NONE) {
            throw new IllegalArgumentException("QPSK does not go with a line code, such as " + code);
        }
    }

    /** Rounds a number of data bits up to whole symbols, since half of a QPSK symbol cannot be turned upright. */
    public int inWholeSymbols(int dataBits) {
        return qpsk ? dataBits + (dataBits & 1) : dataBits;
    }

    /** Returns the orientations to search for. They are always the first of {@link Orientation}'s constants. */
    public List<Orientation> orientations() {
        return ORIENTATIONS.subList(0, qpsk ? 8 : alsoInverted ? 2 : 1);
    }

    /** Returns the orientation's index in {@link #orientations}. */
    @SuppressWarnings("EnumOrdinal") // The order of the constants is part of the API.
    public static int index(Orientation orientation) {
        return orientation.ordinal();
    }

    /** Returns whether every second form is the complement of the one before, when they are listed by orientation. */
    public boolean hasComplements() {
        return qpsk || alsoInverted || code.referenceBits() > 0;
    }

    /** Throws, with the reason, unless all of these patterns can be encoded. */
    public void check(List<Needle> patterns) {
        long forms = 0;
        for (Needle pattern : patterns) {
            if (qpsk && pattern.length() % 2 != 0) {
                throw new IllegalArgumentException(
                        "QPSK needs a pattern with an even number of bits, not " + pattern.length());
            }
            long length = code.captureBits(pattern.length()) + code.referenceBits();
            if (length > Needle.MAX_LENGTH) {
                throw new IllegalArgumentException("a pattern of " + pattern.length() + " bits has " + length + " in "
                        + code + " code, and the most is " + Needle.MAX_LENGTH);
            }
            forms += (long) orientations().size() * formCount(pattern);
        }
        if (forms > MAX_FORMS) {
            String rule = qpsk
                    ? "QPSK makes 8 of each pattern"
                    : code + " makes 2 of a pattern, and each run of wildcards within it doubles that";
            throw new IllegalArgumentException("a finder takes at most " + MAX_FORMS + " encoded patterns: " + rule);
        }
    }

    /** Returns the number of forms in one orientation, or some number above {@link #MAX_FORMS}. */
    private int formCount(Needle pattern) {
        if (code.referenceBits() == 0) {
            return 1;
        }
        int runs = Math.max(1, runLengths(pattern).size());
        return runs < Integer.SIZE - 1 ? 1 << runs : Integer.MAX_VALUE;
    }

    /** Returns whether one start can match two forms of this pattern in the same orientation. */
    public boolean formsMayTie(Needle pattern, int maxErrors) {
        if (code.referenceBits() == 0) {
            return false;
        }
        // The closest two forms differ in just the levels of the shortest run.
        List<Integer> runs = runLengths(pattern);
        return runs.isEmpty() || Collections.min(runs) + 1 <= 2L * maxErrors;
    }

    private static List<Integer> runLengths(Needle pattern) {
        List<Integer> lengths = new ArrayList<>();
        for (int from = pattern.nextFixed(0); from < pattern.length(); ) {
            int to = pattern.nextWildcard(from, pattern.length());
            lengths.add(to - from);
            from = pattern.nextFixed(to);
        }
        return lengths;
    }

    /** Returns the forms of a pattern in one orientation. The pattern must have passed {@link #check}. */
    public List<Needle> forms(Needle pattern, Orientation orientation) {
        Needle data = oriented(pattern, orientation);
        if (code.referenceBits() == 0) {
            return List.of(code == LineCode.MANCHESTER ? manchester(data) : data);
        }
        List<Needle> forms = new ArrayList<>();
        for (int levels = 0, count = formCount(data); levels < count; levels += 2) {
            Needle form = nrz(data, levels);
            forms.add(form);
            forms.add(form.inverted());
        }
        return forms;
    }

    private static Needle oriented(Needle pattern, Orientation orientation) {
        if (orientation == Orientation.UPRIGHT || orientation == Orientation.INVERTED) {
            return orientation == Orientation.UPRIGHT ? pattern : pattern.inverted();
        }
        int swap = Symbols.swaps(orientation) ? 1 : 0;
        StringBuilder bits = new StringBuilder();
        for (int i = 0; i < pattern.length(); i += 2) {
            bits.append(flipIf(Symbols.negatesFirst(orientation), pattern.charAt(i + swap)));
            bits.append(flipIf(Symbols.negatesSecond(orientation), pattern.charAt(i + 1 - swap)));
        }
        return Needle.of(bits);
    }

    private static Needle manchester(Needle data) {
        StringBuilder bits = new StringBuilder();
        for (int i = 0; i < data.length(); i++) {
            bits.append(data.charAt(i)).append(flipIf(true, data.charAt(i)));
        }
        return Needle.of(bits);
    }

    /** Returns the form in which run i starts from the level in bit i of {@code startLevels}. */
    private Needle nrz(Needle data, int startLevels) {
        char change = code == LineCode.NRZI ? '0' : '1';
        char[] levels = new char[data.length() + 1];
        Arrays.fill(levels, '?');
        int run = 0;
        for (int i = data.nextFixed(0); i < data.length(); i = data.nextFixed(i + 1)) {
            if (levels[i] == '?') {
                levels[i] = (startLevels >>> run++ & 1) == 0 ? '0' : '1';
            }
            levels[i + 1] = flipIf(data.charAt(i) == change, levels[i]);
        }
        return Needle.of(new String(levels));
    }

    private static char flipIf(boolean flip, char bit) {
        return !flip || bit == '?' ? bit : bit == '0' ? '1' : '0';
    }
}
