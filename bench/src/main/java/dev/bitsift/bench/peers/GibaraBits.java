package dev.bitsift.bench.peers;

import com.tomgibara.bits.BitStore;
import com.tomgibara.bits.BitVector;
import java.util.function.LongSupplier;

/** Tom Gibara's {@code bits} library, on its own word-backed type. The copy of the text is not timed. */
public final class GibaraBits {
    private final BitVector text;

    public GibaraBits(byte[] bytes) {
        text = new BitVector(8 * bytes.length);
        for (int i = 0; i < text.size(); i++) {
            text.setBit(i, ((bytes[i / 8] << (i % 8)) & 0x80) != 0);
        }
    }

    public LongSupplier search(String pattern) {
        BitVector sequence = new BitVector(pattern.length());
        for (int i = 0; i < pattern.length(); i++) {
            sequence.setBit(i, pattern.charAt(i) == '1');
        }
        BitStore.Matches matches = text.match(sequence);
        return () -> {
            long count = 0;
            for (int at = matches.first(); at < text.size(); at = matches.next(at + 1)) {
                count++;
            }
            return count;
        };
    }
}
