package dev.bitsift.simd.jvm;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Segments;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Holds the method handles by which a loop reads one kind of storage on this JDK.
 *
 * @param source the class of the storage's {@link Bits#source}. A loop casts to it before anything else. C2 would
 *     otherwise rely on a type profile, in which one heap segment anywhere makes off-heap loads four to ten times
 *     slower.
 * @param load a handle of type {@code (Object source, int at) ByteVector} that loads a vector. JDK 17 has
 *     {@code fromByteBuffer}, and later ones only {@code fromMemorySegment}.
 * @param touch a handle of type {@code (Object source, int at) void} that reads one byte of a direct buffer, and
 *     nothing of other storage. A cold loop's loads run in the JDK's own methods, which do not survive the fault of a
 *     mapped file that was truncated, so a loop touches its last byte first.
 */
public record Loads(Class<?> source, MethodHandle load, MethodHandle touch) {
    private static final class Unused {
        @SuppressWarnings("unused") // A method handle reads it.
        int value;
    }

    public static Loads of(Bits.Storage storage) {
        try {
            Class<?> source = sourceClass(storage);
            MethodHandle load =
                    storage == Bits.Storage.ARRAY ? find("fromArray", byte[].class, int.class) : fromBuffer(source);
            MethodHandle touch = MethodHandles.empty(MethodType.methodType(void.class, Object.class, int.class));
            if (storage == Bits.Storage.DIRECT_BUFFER) {
                // HotSpot turns the fault of a vector load into an InternalError only in a
                // method into which some scalar unsafe read is inlined. Otherwise the JVM dies.
                load = MethodHandles.foldArguments(load, unusedRead());
                touch = byteReader(source);
            }
            load = MethodHandles.insertArguments(load, 0, Vectors.SPECIES);
            return new Loads(source, erased(load, source, ByteVector.class), touch);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this JDK's Vector API has no load that bitsift knows", e);
        }
    }

    /**
     * Returns these loads with this many unused reads added before the touch. C2 boxes a vector if its inlining budget
     * happens to run out at a bad place in an operation, and each read moves that place.
     */
    public Loads padded(int reads) {
        try {
            MethodHandle padded = touch;
            for (int i = 0; i < reads; i++) {
                padded = MethodHandles.foldArguments(padded, unusedRead());
            }
            return new Loads(source, load, padded);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Returns slow loads that accept any storage. They are for loops that the build has not woven, which all share one
     * set of loads.
     */
    public static Loads ofAnyStorage() {
        try {
            MethodHandle load = MethodHandles.lookup()
                    .findStatic(
                            Loads.class, "loadAny", MethodType.methodType(ByteVector.class, Object.class, int.class));
            return new Loads(Object.class, load, MethodHandles.empty(load.type().changeReturnType(void.class)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Holds the handles in a class of their own, so that only a build that was not woven makes them. */
    private static final class EachStorage {
        static final List<Loads> LOADS = Stream.of(Bits.Storage.values())
                .map(Bits.Storage::ofSource)
                .map(Loads::of)
                .toList();
    }

    @SuppressWarnings("unused") // A method handle calls it.
    private static ByteVector loadAny(Object source, int at) throws Throwable {
        for (Loads loads : EachStorage.LOADS) {
            if (loads.source.isInstance(source)) {
                return (ByteVector) loads.load.invokeExact(source, at);
            }
        }
        throw new IllegalArgumentException("no vector loads from a " + source.getClass());
    }

    private static Class<?> sourceClass(Bits.Storage storage) {
        if (storage == Bits.Storage.ARRAY) {
            return byte[].class;
        }
        try {
            // Load the subclass now. Code that C2 compiled while the class of off-heap segments had no subclass is
            // thrown away when the program loads one.
            Class.forName("jdk.internal.foreign.MappedMemorySegmentImpl", false, null);
        } catch (ClassNotFoundException | SecurityException ignored) {
            // This JDK has no such class, or hides it.
        }
        ByteBuffer sample =
                storage == Bits.Storage.DIRECT_BUFFER ? ByteBuffer.allocateDirect(1) : ByteBuffer.allocate(1);
        return Segments.vectorSource(sample.asReadOnlyBuffer()).getClass();
    }

    /**
     * Returns a handle that reads a field and discards the value. A field's handle reads by {@code Unsafe}, through no
     * method that C2 could decline to inline.
     */
    private static MethodHandle unusedRead() throws ReflectiveOperationException {
        return MethodHandles.lookup()
                .findGetter(Unused.class, "value", int.class)
                .bindTo(new Unused())
                .asType(MethodType.methodType(void.class));
    }

    private static MethodHandle erased(MethodHandle read, Class<?> source, Class<?> result) {
        return read.asType(read.type().changeParameterType(0, source))
                .asType(MethodType.methodType(result, Object.class, int.class));
    }

    private static MethodHandle byteReader(Class<?> source) throws ReflectiveOperationException {
        MethodHandle get = ByteBuffer.class.isAssignableFrom(source)
                ? MethodHandles.publicLookup()
                        .findVirtual(ByteBuffer.class, "get", MethodType.methodType(byte.class, int.class))
                : segmentByte();
        return erased(get, source, void.class);
    }

    /**
     * Returns a handle that reads one byte of a segment. It uses a constant {@code VarHandle}, since C2 cannot inline
     * {@code MemorySegment.get} where the segment may be of a subclass.
     */
    private static MethodHandle segmentByte() throws ReflectiveOperationException {
        Class<?> valueLayout = Class.forName("java.lang.foreign.ValueLayout");
        Object layout = valueLayout.getField("JAVA_BYTE").get(null);
        Object view = Runtime.version().feature() < 22
                ? MethodHandles.class
                        .getMethod("memorySegmentViewVarHandle", valueLayout)
                        .invoke(null, layout)
                : valueLayout.getMethod("varHandle").invoke(layout);
        return ((VarHandle) view).toMethodHandle(VarHandle.AccessMode.GET);
    }

    private static MethodHandle fromBuffer(Class<?> source) throws ReflectiveOperationException {
        MethodHandle load = ByteBuffer.class.isAssignableFrom(source)
                ? find("fromByteBuffer", ByteBuffer.class, int.class, ByteOrder.class)
                : find(
                        "fromMemorySegment",
                        Class.forName("java.lang.foreign.MemorySegment"),
                        long.class,
                        ByteOrder.class);
        return MethodHandles.insertArguments(load, 3, ByteOrder.LITTLE_ENDIAN);
    }

    private static MethodHandle find(String name, Class<?>... afterSpecies) throws ReflectiveOperationException {
        return MethodHandles.publicLookup()
                .findStatic(
                        ByteVector.class,
                        name,
                        MethodType.methodType(ByteVector.class, VectorSpecies.class, afterSpecies));
    }
}
