package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The bits that one format makes of a {@link Sample}: one text, or many laid end to end. */
public final class Decoding {
    private final Format format;
    private final boolean byLines;
    private final IntStream.Builder ending = IntStream.builder();
    private long[] words = new long[1024];
    private int length;
    private int[] ends = {};
    private BitText bits = BitText.wrap(new byte[0]);

    Decoding(Format format, boolean byLines) {
        this.format = format;
        this.byLines = byLines;
    }

    /** Adds a text. After an error the bits before it are kept. */
    void add(BitReader reader) throws IOException {
        int start = length;
        try {
            for (BitText chunk; (chunk = reader.next()) != null; ) {
                append(chunk);
            }
        } finally {
            if (length > start) {
                ending.add(length);
            }
        }
    }

    private void append(BitText chunk) {
        for (long at = 0; at < chunk.length(); ) {
            if (length / Long.SIZE == words.length) {
                words = Arrays.copyOf(words, 2 * words.length);
            }
            int free = Long.SIZE - length % Long.SIZE;
            int count = (int) Math.min(free, chunk.length() - at);
            words[length / Long.SIZE] |= chunk.bits(at, count) << (free - count);
            length += count;
            at += count;
        }
    }

    /** Makes the bits available. Call it once, after the last text. */
    void finish() {
        ends = ending.build().toArray();
        bits = BitText.copyOf(words, length);
        words = new long[0];
    }

    public Format format() {
        return format;
    }

    /** Returns whether each line or row is a text of its own. */
    public boolean isByLines() {
        return byLines;
    }

    public BitText bits() {
        return bits;
    }

    /** Returns the number of texts. Those without bits are not kept. */
    public int texts() {
        return ends.length;
    }

    public int start(int text) {
        return text == 0 ? 0 : ends[text - 1];
    }

    public int end(int text) {
        return ends[text];
    }

    /** Returns whether the texts differ in length, as messages do. In a wrapped dump, only the last line is shorter. */
    boolean isRagged() {
        return IntStream.range(1, texts())
                .anyMatch(text ->
                        end(text) - start(text) > end(0) || (text < texts() - 1 && end(text) - start(text) < end(0)));
    }
}
