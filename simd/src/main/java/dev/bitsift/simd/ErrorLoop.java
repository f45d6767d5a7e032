package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTE;
import static dev.bitsift.simd.Vectors.BYTES;
import static dev.bitsift.simd.Vectors.LONG;
import static dev.bitsift.simd.Vectors.MASK;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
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
                ones = LONG.cast(ones);
                twos = LONG.cast(twos);
                fours = LONG.cast(fours);
                eights = LONG.cast(eights);
                sixteens = LONG.cast(sixteens);
                overflowed = LONG.cast(overflowed);

                LongVector left = LONG.cast(
                        BYTE.cast(LOAD.invokeExact(source, first + q + swap)).reinterpretAsLongs());
                LongVector right = LONG.cast(BYTE.cast(LOAD.invokeExact(source, first + q + 1 - swap))
                        .reinterpretAsLongs());

                LongVector d0 =
                        LONG.cast(BYTE.cast(LOAD.invokeExact(source, first + q)).reinterpretAsLongs());
                d0 = LONG.cast(LONG.cast(d0.lanewise(XOR, bits[i])).and(bits[i + 1]));
                LongVector d1 = LONG.cast(right.lanewise(LSHR, 7));
                d1 = LONG.cast(d1.bitwiseBlend(LONG.cast(left.lanewise(LSHL, 1)), 0xFEFEFEFEFEFEFEFEL));
                d1 = LONG.cast(LONG.cast(d1.lanewise(XOR, bits[i + 2])).and(bits[i + 3]));
                LongVector odd = LONG.cast(d0.lanewise(XOR, d1));
                LongVector twosA = LONG.cast(LONG.cast(d0.and(d1)).or(LONG.cast(ones.and(odd))));
                ones = LONG.cast(ones.lanewise(XOR, odd));

                LongVector d2 = LONG.cast(right.lanewise(LSHR, 6));
                d2 = LONG.cast(d2.bitwiseBlend(LONG.cast(left.lanewise(LSHL, 2)), 0xFCFCFCFCFCFCFCFCL));
                d2 = LONG.cast(LONG.cast(d2.lanewise(XOR, bits[i + 4])).and(bits[i + 5]));
                LongVector d3 = LONG.cast(right.lanewise(LSHR, 5));
                d3 = LONG.cast(d3.bitwiseBlend(LONG.cast(left.lanewise(LSHL, 3)), 0xF8F8F8F8F8F8F8F8L));
                d3 = LONG.cast(LONG.cast(d3.lanewise(XOR, bits[i + 6])).and(bits[i + 7]));
                odd = LONG.cast(d2.lanewise(XOR, d3));
                LongVector twosB = LONG.cast(LONG.cast(d2.and(d3)).or(LONG.cast(ones.and(odd))));
                ones = LONG.cast(ones.lanewise(XOR, odd));
                odd = LONG.cast(twosA.lanewise(XOR, twosB));
                LongVector foursA = LONG.cast(LONG.cast(twosA.and(twosB)).or(LONG.cast(twos.and(odd))));
                twos = LONG.cast(twos.lanewise(XOR, odd));

                LongVector d4 = LONG.cast(right.lanewise(LSHR, 4));
                d4 = LONG.cast(d4.bitwiseBlend(LONG.cast(left.lanewise(LSHL, 4)), 0xF0F0F0F0F0F0F0F0L));
                d4 = LONG.cast(LONG.cast(d4.lanewise(XOR, bits[i + 8])).and(bits[i + 9]));
                LongVector d5 = LONG.cast(right.lanewise(LSHR, 3));
                d5 = LONG.cast(d5.bitwiseBlend(LONG.cast(left.lanewise(LSHL, 5)), 0xE0E0E0E0E0E0E0E0L));
                d5 = LONG.cast(LONG.cast(d5.lanewise(XOR, bits[i + 10])).and(bits[i + 11]));
                odd = LONG.cast(d4.lanewise(XOR, d5));
                LongVector twosC = LONG.cast(LONG.cast(d4.and(d5)).or(LONG.cast(ones.and(odd))));
                ones = LONG.cast(ones.lanewise(XOR, odd));

                LongVector d6 = LONG.cast(right.lanewise(LSHR, 2));
                d6 = LONG.cast(d6.bitwiseBlend(LONG.cast(left.lanewise(LSHL, 6)), 0xC0C0C0C0C0C0C0C0L));
                d6 = LONG.cast(LONG.cast(d6.lanewise(XOR, bits[i + 12])).and(bits[i + 13]));
                LongVector d7 = LONG.cast(right.lanewise(LSHR, 1));
                d7 = LONG.cast(d7.bitwiseBlend(LONG.cast(left.lanewise(LSHL, 7)), 0x8080808080808080L));
                d7 = LONG.cast(LONG.cast(d7.lanewise(XOR, bits[i + 14])).and(bits[i + 15]));
                odd = LONG.cast(d6.lanewise(XOR, d7));
                LongVector twosD = LONG.cast(LONG.cast(d6.and(d7)).or(LONG.cast(ones.and(odd))));
                ones = LONG.cast(ones.lanewise(XOR, odd));
                odd = LONG.cast(twosC.lanewise(XOR, twosD));
                LongVector foursB = LONG.cast(LONG.cast(twosC.and(twosD)).or(LONG.cast(twos.and(odd))));
                twos = LONG.cast(twos.lanewise(XOR, odd));

                odd = LONG.cast(foursA.lanewise(XOR, foursB));
                LongVector intoEights = LONG.cast(LONG.cast(foursA.and(foursB)).or(LONG.cast(fours.and(odd))));
                fours = LONG.cast(fours.lanewise(XOR, odd));
                LongVector intoSixteens = LONG.cast(eights.and(intoEights));
                eights = LONG.cast(eights.lanewise(XOR, intoEights));
                overflowed = LONG.cast(overflowed.or(LONG.cast(sixteens.and(intoSixteens))));
                sixteens = LONG.cast(sixteens.lanewise(XOR, intoSixteens));

                // As bytes, because x86 has no compiled mask of two lanes.
                if (!MASK.cast(BYTE.cast(overflowed.reinterpretAsBytes()).compare(NE, (byte) -1))
                        .anyTrue()) {
                    continue vectors;
                }
            }
            return at
                    + MASK.cast(BYTE.cast(LONG.cast(overflowed).reinterpretAsBytes())
                                    .compare(NE, (byte) -1))
                            .firstTrue();
        }
        return to;
    }
}
