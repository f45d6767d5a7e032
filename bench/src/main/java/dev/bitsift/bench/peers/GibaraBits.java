package dev.bitsift.bench.peers;

import com.tomgibara.bits.BitStore;
import com.tomgibara.bits.BitVector;
import java.util.function.ToLongFunction;

/** Searches with Tom Gibara's {@code bits} library, on its own word-backed type. The copy of the text is not timed. */
public final class GibaraBits {
    private GibaraBits() {}

    public static BitVector text(byte[] bytes) {
        BitVector text = new BitVector(8 * bytes.length);
        for (int i = 0; i < text.size(); i++) {
            text.setBit(i, ((bytes[i / 8] << (i % 8)) & 0x80) != 0);
        }
        return text;
    }

    /** Returns a search that counts the matches of a string of 0 and 1. */
    public static ToLongFunction<BitVector> search(String bits) {
        BitVector pattern = new BitVector(bits.length());
        for (int i = 0; i < bits.length(); i++) {
            pattern.setBit(i, bits.charAt(i) == '1');
        }
        return text -> count(pattern, text);
    }

    private static long count(BitVector pattern, BitVector text) {
        BitStore.Matches matches = text.match(pattern);
        long count = 0;
        for (int at = matches.first(); at < text.size(); at = matches.next(at + 1)) {
            count++;
        }
        return count;
    }
}
