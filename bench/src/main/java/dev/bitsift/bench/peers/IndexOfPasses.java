package dev.bitsift.bench.peers;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Makes one {@link String#indexOf} pass for each shift's whole bytes, and then checks the partial bytes at both ends. */
public final class IndexOfPasses {
    /** A shorter pattern has a shift with no whole byte. */
    public static final int MIN_BITS = 15;

    private record Shift(String whole, int headBits, int head, int tailBits, int tail) {}

    private final List<Shift> shifts = new ArrayList<>();

    public IndexOfPasses(String pattern) {
        for (int headBits = 0; headBits < 8; headBits++) {
            int tailBits = (pattern.length() - headBits) % 8;
            StringBuilder whole = new StringBuilder();
            for (int i = headBits; i + 8 <= pattern.length(); i += 8) {
                whole.append((char) value(pattern, i, 8));
            }
            int tail = value(pattern, pattern.length() - tailBits, tailBits);
            shifts.add(new Shift(whole.toString(), headBits, value(pattern, 0, headBits), tailBits, tail));
        }
    }

    private static int value(String pattern, int from, int bits) {
        return bits == 0 ? 0 : Integer.parseInt(pattern.substring(from, from + bits), 2);
    }

    /** Latin-1 keeps one byte a character, so the JDK's vectorized search applies. The copy is not timed. */
    public static String prepare(byte[] text) {
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    public long count(String text) {
        long count = 0;
        for (Shift shift : shifts) {
            for (int at = text.indexOf(shift.whole); at >= 0; at = text.indexOf(shift.whole, at + 1)) {
                int end = at + shift.whole.length();
                boolean head = shift.headBits == 0
                        || (at > 0 && (text.charAt(at - 1) & ((1 << shift.headBits) - 1)) == shift.head);
                boolean tail = shift.tailBits == 0
                        || (end < text.length() && text.charAt(end) >>> (8 - shift.tailBits) == shift.tail);
                count += head && tail ? 1 : 0;
            }
        }
        return count;
    }
}
