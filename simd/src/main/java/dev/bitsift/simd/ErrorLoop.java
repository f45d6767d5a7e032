package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTES;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector code of {@link ErrorKernel}. Each bit of a vector is a start. For each pattern byte, {@code d0} to
 * {@code d7} say where its bits differ from the text, and a tree of carry-save adders sums them into the counters.
 */
final class ErrorLoop implements VectorKernel.Loop {
    private static final MethodHandle LOAD =
            Copies.Constants.of(MethodHandles.lookup()).loader();
    private static final VectorSpecies<Long> LONGS = Vectors.SPECIES.withLanes(long.class);

    @Override
    public int find(VectorKernel tables, Object source, int from, int to) throws Throwable {
        ErrorKernel kernel = (ErrorKernel) tables;
        long[] bits = kernel.bits;
        int bytes = kernel.bytes;
        int swap = kernel.lsbFirst ? 1 : 0;
        // Counters start where one error too many makes them overflow.
        int initial = ErrorKernel.MAX_ERRORS - kernel.maxErrors;
        vectors:
        for (int at = from; at < to; at += BYTES) {
            int first = at + kernel.firstByte;
            LongVector ones = LongVector.broadcast(LONGS, -(initial & 1));
            LongVector twos = LongVector.broadcast(LONGS, -((initial >>> 1) & 1));
            LongVector fours = LongVector.broadcast(LONGS, -((initial >>> 2) & 1));
            LongVector eights = LongVector.broadcast(LONGS, -((initial >>> 3) & 1));
            LongVector sixteens = LongVector.broadcast(LONGS, -((initial >>> 4) & 1));
            LongVector overflowed = LongVector.zero(LONGS);
            for (int q = 0; q < bytes; q++) {
                int i = 16 * q;
                LongVector left = ((ByteVector) LOAD.invokeExact(source, first + q + swap)).reinterpretAsLongs();
                LongVector right = ((ByteVector) LOAD.invokeExact(source, first + q + 1 - swap)).reinterpretAsLongs();

                LongVector d0 = ((ByteVector) LOAD.invokeExact(source, first + q))
                        .reinterpretAsLongs()
                        .lanewise(XOR, bits[i])
                        .and(bits[i + 1]);
                LongVector d1 = right.lanewise(LSHR, 7)
                        .bitwiseBlend(left.lanewise(LSHL, 1), 0xFEFEFEFEFEFEFEFEL)
                        .lanewise(XOR, bits[i + 2])
                        .and(bits[i + 3]);
                LongVector twosA = d0.and(d1).or(ones.and(d0.or(d1)));
                ones = ones.lanewise(XOR, d0).lanewise(XOR, d1);
                LongVector d2 = right.lanewise(LSHR, 6)
                        .bitwiseBlend(left.lanewise(LSHL, 2), 0xFCFCFCFCFCFCFCFCL)
                        .lanewise(XOR, bits[i + 4])
                        .and(bits[i + 5]);
                LongVector d3 = right.lanewise(LSHR, 5)
                        .bitwiseBlend(left.lanewise(LSHL, 3), 0xF8F8F8F8F8F8F8F8L)
                        .lanewise(XOR, bits[i + 6])
                        .and(bits[i + 7]);
                LongVector twosB = d2.and(d3).or(ones.and(d2.or(d3)));
                ones = ones.lanewise(XOR, d2).lanewise(XOR, d3);
                LongVector foursA = twosA.and(twosB).or(twos.and(twosA.or(twosB)));
                twos = twos.lanewise(XOR, twosA).lanewise(XOR, twosB);

                LongVector d4 = right.lanewise(LSHR, 4)
                        .bitwiseBlend(left.lanewise(LSHL, 4), 0xF0F0F0F0F0F0F0F0L)
                        .lanewise(XOR, bits[i + 8])
                        .and(bits[i + 9]);
                LongVector d5 = right.lanewise(LSHR, 3)
                        .bitwiseBlend(left.lanewise(LSHL, 5), 0xE0E0E0E0E0E0E0E0L)
                        .lanewise(XOR, bits[i + 10])
                        .and(bits[i + 11]);
                LongVector twosC = d4.and(d5).or(ones.and(d4.or(d5)));
                ones = ones.lanewise(XOR, d4).lanewise(XOR, d5);
                LongVector d6 = right.lanewise(LSHR, 2)
                        .bitwiseBlend(left.lanewise(LSHL, 6), 0xC0C0C0C0C0C0C0C0L)
                        .lanewise(XOR, bits[i + 12])
                        .and(bits[i + 13]);
                LongVector d7 = right.lanewise(LSHR, 1)
                        .bitwiseBlend(left.lanewise(LSHL, 7), 0x8080808080808080L)
                        .lanewise(XOR, bits[i + 14])
                        .and(bits[i + 15]);
                LongVector twosD = d6.and(d7).or(ones.and(d6.or(d7)));
                ones = ones.lanewise(XOR, d6).lanewise(XOR, d7);
                LongVector foursB = twosC.and(twosD).or(twos.and(twosC.or(twosD)));
                twos = twos.lanewise(XOR, twosC).lanewise(XOR, twosD);

                LongVector carry = foursA.and(foursB).or(fours.and(foursA.or(foursB)));
                fours = fours.lanewise(XOR, foursA).lanewise(XOR, foursB);
                overflowed = overflowed.or(sixteens.and(eights).and(carry));
                sixteens = sixteens.lanewise(XOR, eights.and(carry));
                eights = eights.lanewise(XOR, carry);
                // As bytes, because x86 has no compiled mask of two lanes.
                if (!overflowed.reinterpretAsBytes().compare(NE, (byte) -1).anyTrue()) {
                    continue vectors;
                }
            }
            return at + overflowed.reinterpretAsBytes().compare(NE, (byte) -1).firstTrue();
        }
        return to;
    }
}
