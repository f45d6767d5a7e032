package dev.bitsift.cli.guess;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.MatchHandler;
import dev.bitsift.cli.input.Layout;
import java.util.Arrays;

/** Where one string of bits matches in one layout, and with how many errors. */
final class Matches {
    /** No sync is this common, and listing more would take long. */
    private static final int MAX_LISTED = 1 << 20;

    private final long starts;
    private final long count;
    private int[] offsets = new int[16];
    private byte[] errors = new byte[16];
    private int listed;

    Matches(Layout layout, String pattern, int maxErrors) {
        BitFinder finder = BitFinder.builder(BitPattern.parse(pattern))
                .maxErrors(maxErrors)
                .engine(Engine.SCALAR)
                .build();
        MatchHandler handler = (offset, index, inverted, wrong) -> add((int) offset, wrong);
        long places = 0;
        long found = 0;
        for (int text = 0; text < layout.texts(); text++) {
            int from = layout.start(text);
            int to = layout.end(text);
            if (to - from >= pattern.length()) {
                places += to - from - pattern.length() + 1;
                long more = finder.count(layout.bits(), from, to);
                found += more;
                if (more > 0 && found <= MAX_LISTED) {
                    finder.scan(layout.bits(), from, to, handler);
                }
            }
        }
        starts = places;
        count = found;
        listed = found <= MAX_LISTED ? listed : 0;
    }

    private boolean add(int offset, int wrong) {
        if (listed == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * listed);
            errors = Arrays.copyOf(errors, 2 * listed);
        }
        offsets[listed] = offset;
        errors[listed++] = (byte) wrong;
        return true;
    }

    /** At how many places the pattern fits. */
    long starts() {
        return starts;
    }

    long count() {
        return count;
    }

    /** The offsets of those with at most so many errors, ascending; none if there are too many to list. */
    int[] within(int maxErrors) {
        int[] kept = new int[listed];
        int size = 0;
        for (int i = 0; i < listed; i++) {
            kept[size] = offsets[i];
            size += errors[i] <= maxErrors ? 1 : 0;
        }
        return size == listed ? kept : Arrays.copyOf(kept, size);
    }
}
