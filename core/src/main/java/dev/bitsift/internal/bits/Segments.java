package dev.bitsift.internal.bits;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the object that vectors load a buffer's bytes from. From JDK 19 on, that is a {@code MemorySegment} and no
 * longer the buffer. The segment is made when a buffer is wrapped, so that searches allocate nothing.
 */
public final class Segments {
    private static final @Nullable MethodHandle OF_BUFFER = findOfBuffer();

    private Segments() {}

    /** Returns the buffer as a {@code MemorySegment} if the JDK has that class, and otherwise the buffer itself. */
    public static Object vectorSource(Buffer buffer) {
        if (OF_BUFFER == null) {
            return buffer;
        }
        try {
            return (Object) OF_BUFFER.invokeExact(buffer);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot view the buffer as a MemorySegment", e);
        }
    }

    /** Returns whether this source is the segment of a mapped file, which has a class of its own. */
    static boolean isMapped(Object source) {
        return OF_BUFFER != null && source.getClass().getName().endsWith("MappedMemorySegmentImpl");
    }

    private static @Nullable MethodHandle findOfBuffer() {
        try {
            Class<?> segment = Class.forName("java.lang.foreign.MemorySegment");
            return MethodHandles.publicLookup()
                    .findStatic(segment, "ofBuffer", MethodType.methodType(segment, Buffer.class))
                    .asType(MethodType.methodType(Object.class, Buffer.class));
        } catch (ReflectiveOperationException | SecurityException absent) {
            return null;
        }
    }
}
