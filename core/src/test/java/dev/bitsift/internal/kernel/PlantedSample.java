package dev.bitsift.internal.kernel;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleMemory;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A random text with near and true copies of some patterns, and its matches as a comparison of characters finds them. */
final class PlantedSample {
    static final int BYTES = 4000;
    private static final int COPIES = 16;

    final List<Needle> needles;
    final int maxErrors;
    final boolean lsbFirst;

    /** The end of the bytes from whose first bit a pattern fits. */
    final int to;

    /** Bit {@code i} is set if a pattern matches at start {@code i}. */
    final BitSet matches = new BitSet();

    private final byte[] bytes = new byte[BYTES];

    /** Plants copies that have up to one error too many. The first and the last are exact, and touch the text's ends. */
    PlantedSample(List<String> patterns, int maxErrors, boolean lsbFirst, Random random) {
        this.needles = patterns.stream().map(Needle::of).toList();
        this.maxErrors = maxErrors;
        this.lsbFirst = lsbFirst;
        int m = patterns.get(0).length();
        int last = 8 * BYTES - m;
        to = last / 8 + 1;
        char[] text = Texts.random(8 * BYTES, random.nextLong()).toCharArray();
        for (int copy = 0; copy < COPIES; copy++) {
            int start = random.nextInt(last);
            plant(patterns.get(copy % patterns.size()), text, start);
            for (int errors = random.nextInt(maxErrors + 2); errors > 0; errors--) {
                int bit = start + random.nextInt(m);
                text[bit] = text[bit] == '0' ? '1' : '0';
            }
        }
        plant(patterns.get(0), text, 0);
        plant(patterns.get(0), text, last);
        for (int start = 0; start <= last; start++) {
            for (String pattern : patterns) {
                if (matchesAt(pattern, text, start)) {
                    matches.set(start);
                }
            }
        }
        for (int bit = 0; bit < text.length; bit++) {
            bytes[bit / 8] |= (byte) ((text[bit] - '0') << (lsbFirst ? bit % 8 : 7 - bit % 8));
        }
    }

    private static void plant(String pattern, char[] text, int start) {
        pattern.getChars(0, pattern.length(), text, start);
    }

    private boolean matchesAt(String pattern, char[] text, int start) {
        int errors = 0;
        for (int i = 0; i < pattern.length() && errors <= maxErrors; i++) {
            errors += pattern.charAt(i) != text[start + i] ? 1 : 0;
        }
        return errors <= maxErrors;
    }

    /** Returns the window at the beginning of one pattern. */
    Window window(int pattern) {
        return new Window(needles.get(pattern), 0, lsbFirst);
    }

    /** Returns the text in every kind of storage. */
    List<Bits> texts(SampleMemory memory) {
        return Stream.of(Bits.Storage.values())
                .flatMap(storage -> memory.copies(bytes, storage, lsbFirst).stream())
                .toList();
    }

    /** Returns the bytes in which a match starts. */
    List<Integer> matchingBytes() {
        return matches.stream().map(start -> start / 8).distinct().boxed().toList();
    }
}
