package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.IntVector;

/**
 * The loop of {@link WholeWindow#COUNT}, which returns how many starts pass. It counts bits by halves, since JDK 17 has
 * no {@code BIT_COUNT}.
 */
final class CountLoop extends WindowLoop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        // This avoids zero(), which is a constant object. Merging that into a loop variable boxes the variable.
        IntVector counts = IntVector.broadcast(Vectors.INTS, 0);
        for (int at = from; at < to; at += BYTES) {
            IntVector bits = asInts(shifts(input, text, at));
            IntVector twos = bits.sub(bits.lanewise(LSHR, 1).and(0x55555555));
            IntVector fours = twos.and(0x33333333).add(twos.lanewise(LSHR, 2).and(0x33333333));
            IntVector eights = fours.add(fours.lanewise(LSHR, 4)).and(0x0F0F0F0F);
            counts = counts.add(eights.mul(0x01010101).lanewise(LSHR, 24));
        }
        return counts.reduceLanes(ADD);
    }
}
