package dev.bitsift.bench.peers;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Reads every byte once with the widest vectors, which gives the limit for any search that does not skip. */
public final class PlainRead {
    private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
    private static final int PIECE = 32 * 1024;

    private PlainRead() {}

    /** Returns the exclusive or of all the bytes. */
    public static long checksum(byte[] text) {
        int whole = text.length & -(4 * SPECIES.length());
        int sum = 0;
        for (int at = 0; at < whole; at += PIECE) {
            sum ^= piece(text, at, Math.min(whole, at + PIECE));
        }
        for (int at = whole; at < text.length; at++) {
            sum ^= text[at];
        }
        return sum;
    }

    private static byte piece(byte[] text, int from, int to) {
        int step = SPECIES.length();
        ByteVector even = ByteVector.zero(SPECIES);
        ByteVector odd = even;
        for (int at = from; at < to; at += 4 * step) {
            even = even.lanewise(
                    VectorOperators.XOR,
                    ByteVector.fromArray(SPECIES, text, at)
                            .lanewise(VectorOperators.XOR, ByteVector.fromArray(SPECIES, text, at + step)));
            odd = odd.lanewise(
                    VectorOperators.XOR,
                    ByteVector.fromArray(SPECIES, text, at + 2 * step)
                            .lanewise(VectorOperators.XOR, ByteVector.fromArray(SPECIES, text, at + 3 * step)));
        }
        return even.lanewise(VectorOperators.XOR, odd).reduceLanes(VectorOperators.XOR);
    }
}
