package dev.bitsift.simd.jvm;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Segments;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector width, and how a vector is loaded from each kind of storage on this JDK.
 *
 * <p>C2 keeps a vector in a register only if it knows the vector's class at every call. It cannot see that class for
 * factories, reinterpretations and loop variables, nor for any result once a method has grown past its inlining budget
 * of about 40 operations. It then goes by a type profile, which depends on timing: on JDK 17 a large loop came out
 * allocating for good in up to half of all JVMs. So the loops cast every result to its class, which compiles to nothing.
 */
public final class Vectors {
    // Wider vectors exist on SVE, but the tables have 64 entries at most.
    public static final VectorSpecies<Byte> SPECIES =
            ByteVector.SPECIES_PREFERRED.length() > 64 ? ByteVector.SPECIES_512 : ByteVector.SPECIES_PREFERRED;

    public static final int BYTES = SPECIES.length();
    public static final Class<? extends ByteVector> BYTE = classOf(SPECIES, ByteVector.class);
    public static final Class<? extends ShortVector> SHORT = classOf(SPECIES.withLanes(short.class), ShortVector.class);
    public static final Class<? extends IntVector> INT = classOf(SPECIES.withLanes(int.class), IntVector.class);
    public static final Class<? extends LongVector> LONG = classOf(SPECIES.withLanes(long.class), LongVector.class);

    /** A lookup table fills one vector, so this many bits of a byte select from it. */
    public static final int INDEX_BITS = Integer.numberOfTrailingZeros(BYTES);

    public static final Class<? extends VectorMask<Byte>> MASK = SPECIES.maskType();

    /**
     * Each lane's number. With the sign bit set in the lanes that pass, the least of them stands in for {@code firstTrue},
     * which allocates on ARM with JDK 17, and for a blend, which does so at 512 bits on JDK 17 and 21.
     */
    public static final ByteVector LANE_NUMBERS = ByteVector.zero(SPECIES).addIndex(1);

    private Vectors() {}

    private static <V extends Vector<E>, E> Class<? extends V> classOf(VectorSpecies<E> species, Class<V> type) {
        return species.vectorType().asSubclass(type);
    }

    /** A handle of type {@code (Object source, int at) Object}, for sources of this storage only. Cast to {@link #BYTE}. */
    static MethodHandle loader(Bits.Storage storage) {
        try {
            MethodHandle load = storage == Bits.Storage.ARRAY ? fromArray() : fromBuffer(storage);
            return MethodHandles.insertArguments(load, 0, SPECIES)
                    .asType(MethodType.methodType(Object.class, Object.class, int.class));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this JDK's Vector API has no load that bitsift knows", e);
        }
    }

    /**
     * A handle of type {@code (Object source, int at) void} that reads one byte of a direct buffer, and does nothing for
     * other storage. If a mapped file is truncated, HotSpot turns the fault of a vector load into an {@link InternalError}
     * only in a method that also has such a scalar read. Otherwise the JVM dies.
     */
    static MethodHandle toucher(Bits.Storage storage) {
        MethodType type = MethodType.methodType(void.class, Object.class, int.class);
        if (storage != Bits.Storage.DIRECT_BUFFER) {
            return MethodHandles.empty(type);
        }
        try {
            Object sample = Segments.vectorSource(ByteBuffer.allocateDirect(1).asReadOnlyBuffer());
            MethodHandle get = sample instanceof ByteBuffer
                    ? MethodHandles.publicLookup()
                            .findVirtual(ByteBuffer.class, "get", MethodType.methodType(byte.class, int.class))
                    : segmentByte();
            return get.asType(get.type().changeParameterType(0, sample.getClass()))
                    .asType(type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this JDK's MemorySegment has no read that bitsift knows", e);
        }
    }

    private static MethodHandle segmentByte() throws ReflectiveOperationException {
        Class<?> layout = Class.forName("java.lang.foreign.ValueLayout$OfByte");
        MethodHandle get = MethodHandles.publicLookup()
                .findVirtual(
                        Class.forName("java.lang.foreign.MemorySegment"),
                        "get",
                        MethodType.methodType(byte.class, layout, long.class));
        return MethodHandles.insertArguments(
                get,
                1,
                Class.forName("java.lang.foreign.ValueLayout")
                        .getField("JAVA_BYTE")
                        .get(null));
    }

    private static MethodHandle fromArray() throws ReflectiveOperationException {
        return find("fromArray", byte[].class, int.class);
    }

    private static MethodHandle fromBuffer(Bits.Storage storage) throws ReflectiveOperationException {
        boolean direct = storage == Bits.Storage.DIRECT_BUFFER;
        Object sample = Segments.vectorSource(direct ? ByteBuffer.allocateDirect(1) : ByteBuffer.allocate(1));
        MethodHandle load = sample instanceof ByteBuffer
                ? find("fromByteBuffer", ByteBuffer.class, int.class, ByteOrder.class)
                : find(
                        "fromMemorySegment",
                        Class.forName("java.lang.foreign.MemorySegment"),
                        long.class,
                        ByteOrder.class);
        load = MethodHandles.insertArguments(load, 3, ByteOrder.LITTLE_ENDIAN);
        // The cast to the implementation class tells C2 which segment this is. Otherwise it relies on a profile that
        // the whole JVM shares, and one heap segment anywhere makes off-heap loads four to ten times slower.
        return load.asType(load.type().changeParameterType(1, sample.getClass()));
    }

    private static MethodHandle find(String name, Class<?>... afterSpecies) throws ReflectiveOperationException {
        return MethodHandles.publicLookup()
                .findStatic(
                        ByteVector.class,
                        name,
                        MethodType.methodType(ByteVector.class, VectorSpecies.class, afterSpecies));
    }
}
