package dev.bitsift.simd.loop;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.INDEX;
import static dev.bitsift.simd.jvm.Vectors.LANE_NUMBERS;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.jvm.Loads;
import dev.bitsift.simd.jvm.Vectors;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;

/**
 * A vector loop. A subclass writes {@link #iterate}, with the helpers here and any static ones of its own.
 *
 * <p>The build's weaver gives each subclass its own copy of these constants and of {@link #run}, inlines everything
 * else into that method, and casts each vector to its class. Without that step the answers are the same, but the loop
 * may never stop allocating.
 */
public abstract class Loop {
    private static final Loads LOADS = Loops.loadsOf(MethodHandles.lookup());
    private static final Class<?> SOURCE = LOADS.source();
    private static final MethodHandle LOAD = LOADS.load();
    private static final MethodHandle TOUCH = LOADS.touch();

    /** Casts and touches the text, as {@link Loads} requires of every loop, and then runs {@link #iterate}. */
    public long run(LoopTables input, Object text, int from, int to) throws Throwable {
        // Returning here keeps the warm-up's empty calls out of the loop's profile.
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(text);
        TOUCH.invokeExact(source, to + input.overrun - 1);
        return iterate(input, source, from, to);
    }

    /**
     * Runs from index {@code from} of the text to index {@code to}, which is a whole number of iterations further on.
     * Unless it says otherwise, a loop returns the distance to its first candidate, or the whole distance if it finds
     * none.
     */
    protected abstract long iterate(LoopTables input, Object text, int from, int to) throws Throwable;

    protected static ByteVector load(Object text, int at) throws Throwable {
        return (ByteVector) LOAD.invokeExact(text, at);
    }

    /** Returns table {@code n} of an array of tables that each fill one vector. */
    protected static ByteVector table(byte[] tables, int n) {
        return ByteVector.fromArray(SPECIES, tables, n * BYTES);
    }

    /** Shifts each lane right by some bits, and leaves arbitrary bits above them, because x86 cannot shift bytes. */
    protected static ByteVector down(ByteVector bytes, int bits) {
        return asBytes(asInts(bytes).lanewise(LSHR, bits));
    }

    // These methods return the same bits in lanes of another size. On JDK 27, reinterpretAsBytes() and its like make a
    // polymorphic call that boxes the vector (JDK-8371187), and reinterpretShape() does not.

    protected static ByteVector asBytes(Vector<?> vector) {
        return (ByteVector) vector.reinterpretShape(SPECIES, 0);
    }

    protected static ShortVector asShorts(Vector<?> vector) {
        return (ShortVector) vector.reinterpretShape(Vectors.SHORTS, 0);
    }

    protected static IntVector asInts(Vector<?> vector) {
        return (IntVector) vector.reinterpretShape(Vectors.INTS, 0);
    }

    protected static LongVector asLongs(Vector<?> vector) {
        return (LongVector) vector.reinterpretShape(Vectors.LONGS, 0);
    }

    /** Returns the low bits of each lane, as many as make an index into a table. */
    protected static ByteVector index(ByteVector bytes) {
        return bytes.and(INDEX);
    }

    protected static ByteVector xor(ByteVector a, ByteVector b) {
        return a.lanewise(XOR, b);
    }

    /**
     * Returns the first lane that is set, or the number of lanes if none is. It avoids {@code firstTrue} on 128-bit
     * vectors, because that allocates on NEON with JDK 17.
     */
    protected static int first(VectorMask<Byte> lanes) {
        return BYTES > 16
                ? lanes.firstTrue()
                : ByteVector.broadcast(SPECIES, (byte) BYTES)
                        .blend(LANE_NUMBERS, lanes)
                        .reduceLanes(MIN);
    }
}
