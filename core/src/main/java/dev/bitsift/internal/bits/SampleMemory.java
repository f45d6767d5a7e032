package dev.bitsift.internal.bits;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts a sample text in each kind of memory that the JIT tells apart. Code that has read only the JDK's own direct
 * buffers is deoptimized when it meets the memory of an arena, and again for each kind of arena. An instance must stay
 * on one thread.
 */
public final class SampleMemory implements AutoCloseable {
    private final List<AutoCloseable> arenas = new ArrayList<>();

    public List<Bits> copies(byte[] bytes, Bits.Storage storage, boolean lsbFirst) {
        return switch (storage) {
            case ARRAY -> List.of(Bits.of(bytes, 0, bytes.length, lsbFirst));
            case READ_ONLY_HEAP_BUFFER -> List.of(Bits.of(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), lsbFirst));
            case DIRECT_BUFFER, BORROWED_BUFFER -> {
                List<Bits> copies = new ArrayList<>();
                for (ByteBuffer buffer : directBuffers(bytes.length)) {
                    Bits bits = Bits.of(buffer.put(bytes).flip(), lsbFirst);
                    copies.add(storage == Bits.Storage.DIRECT_BUFFER ? bits : bits.borrow(buffer));
                }
                yield copies;
            }
        };
    }

    /** Returns a buffer of zeros in each kind of memory off the heap. */
    public List<ByteBuffer> directBuffers(int length) {
        List<ByteBuffer> buffers = new ArrayList<>(List.of(ByteBuffer.allocateDirect(length)));
        try {
            Class<?> type = Class.forName("java.lang.foreign.Arena");
            for (String kind : List.of("ofConfined", "ofShared", "ofAuto")) {
                AutoCloseable arena = (AutoCloseable) type.getMethod(kind).invoke(null);
                if (!kind.equals("ofAuto")) {
                    arenas.add(arena);
                }
                Object segment = type.getMethod("allocate", long.class).invoke(arena, length);
                buffers.add((ByteBuffer) Class.forName("java.lang.foreign.MemorySegment")
                        .getMethod("asByteBuffer")
                        .invoke(segment));
            }
        } catch (ReflectiveOperationException | SecurityException ignored) {
            // This JDK has no arenas.
        }
        return buffers;
    }

    @Override
    public void close() {
        for (AutoCloseable arena : arenas) {
            try {
                arena.close();
            } catch (Exception e) {
                throw new IllegalStateException("cannot free a sample's memory", e);
            }
        }
    }
}
