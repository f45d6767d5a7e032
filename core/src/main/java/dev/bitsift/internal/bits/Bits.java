package dev.bitsift.internal.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A view of bits {@code [start, end)} of an array or buffer. All internal positions count from the storage's byte 0, so
 * that kernels never add an offset.
 */
public final class Bits {
    /** Where the bytes live. The JIT needs separate vector code for each. */
    public enum Storage {
        ARRAY,
        DIRECT_BUFFER,
        READ_ONLY_HEAP_BUFFER
    }

    /** Little-endian views of a {@code byte[]}. */
    public static final VarHandle ARRAY_SHORT = arrayView(short[].class);

    public static final VarHandle ARRAY_LONG = arrayView(long[].class);

    private static final VarHandle ARRAY_INT = arrayView(int[].class);

    private static final ByteBuffer NO_BUFFER = ByteBuffer.allocate(0);

    private final byte @Nullable [] array;
    private final ByteBuffer buffer;
    private final Object source;
    private final Storage storage;
    private final boolean lsbFirst;
    private final long start;
    private final long end;
    private final int firstByte;
    private final int endByte;

    private Bits(byte @Nullable [] array, ByteBuffer buffer, Object source, boolean lsbFirst, long start, long end) {
        this.array = array;
        this.buffer = buffer;
        this.source = source;
        this.storage = array != null
                ? Storage.ARRAY
                : buffer.isDirect() ? Storage.DIRECT_BUFFER : Storage.READ_ONLY_HEAP_BUFFER;
        this.lsbFirst = lsbFirst;
        this.start = start;
        this.end = end;
        this.firstByte = (int) (start >>> 3);
        this.endByte = (int) ((end + 7) >>> 3);
    }

    public static Bits of(byte[] array, int offset, int length, boolean lsbFirst) {
        return new Bits(array, NO_BUFFER, array, lsbFirst, 8L * offset, 8L * offset + 8L * length);
    }

    public static Bits of(ByteBuffer buffer, boolean lsbFirst) {
        if (buffer.hasArray()) {
            return of(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining(), lsbFirst);
        }
        // A slice keeps its bounds whatever the caller does to the buffer's position and limit later.
        // Read-only buffers are of two classes, which is as many as C2 inlines at one call.
        ByteBuffer view = buffer.slice().asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
        return new Bits(null, view, Segments.vectorSource(view), lsbFirst, 0, 8L * view.capacity());
    }

    private static VarHandle arrayView(Class<?> type) {
        return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.LITTLE_ENDIAN);
    }

    /** The view of storage bits {@code [from, to)}. */
    public Bits narrow(long from, long to) {
        return new Bits(array, buffer, source, lsbFirst, from, to);
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public int firstByte() {
        return firstByte;
    }

    public int endByte() {
        return endByte;
    }

    public boolean lsbFirst() {
        return lsbFirst;
    }

    public Storage storage() {
        return storage;
    }

    /** What vectors load from: the array, or what {@link Segments#vectorSource} made of the buffer. */
    public Object source() {
        return source;
    }

    /** The eight bytes from {@code at}, the first in the low bits. All must lie in the view. */
    public long bytes(int at) {
        byte[] heap = array;
        return heap != null ? (long) ARRAY_LONG.get(heap, at) : buffer.getLong(at);
    }

    /**
     * Null if the text is in {@link #buffer}. The tightest loops have a method for each, because C2 bets on one kind of
     * storage in a loop, and compiles the loop again each time that it loses the bet.
     */
    public byte @Nullable [] array() {
        return array;
    }

    /** Little-endian. */
    public ByteBuffer buffer() {
        return buffer;
    }

    /** As {@link #bytes}, from any position: bytes outside the view are not read, and count as zero. */
    public long paddedBytes(long at) {
        return at >= firstByte && at <= endByte - 8L ? bytes((int) at) : edgeBytes(at);
    }

    private long edgeBytes(long at) {
        if (at >= endByte) {
            return 0;
        }
        if (at >= firstByte && endByte - firstByte >= 8) {
            return bytes(endByte - 8) >>> (8 * (at + 8 - endByte));
        }
        long bytes = 0;
        for (long i = Math.max(at, firstByte); i < Math.min(at + 8, endByte); i++) {
            bytes |= unsigned((int) i, 1) << (8 * (i - at));
        }
        return bytes;
    }

    /** One load of 1, 2, 4 or 8 bytes. */
    private long unsigned(int at, int size) {
        byte[] heap = array;
        return switch (size) {
            case 1 -> (heap != null ? heap[at] : buffer.get(at)) & 0xFFL;
            case 2 -> (heap != null ? (short) ARRAY_SHORT.get(heap, at) : buffer.getShort(at)) & 0xFFFFL;
            case 4 -> (heap != null ? (int) ARRAY_INT.get(heap, at) : buffer.getInt(at)) & 0xFFFFFFFFL;
            default -> bytes(at);
        };
    }

    /** The paper's {@code T[j]}: block {@code j} of {@code k} bits, read in one load, its first bit highest. */
    public long block(long j, int k) {
        int size = k >>> 3;
        long at = j * size;
        long bytes = at >= firstByte && at + size <= endByte ? unsigned((int) at, size) : edgeBytes(at);
        return reorder(bytes, lsbFirst) >>> (64 - k);
    }

    /** The 64 bits from {@code bit}, the first highest. Those outside the view are arbitrary. */
    public long word(long bit) {
        long at = bit >> 3;
        int shift = (int) bit & 7;
        long next = reorder(paddedBytes(at + 1), lsbFirst) & 0xFF;
        return (reorder(paddedBytes(at), lsbFirst) << shift) | (next >>> (8 - shift));
    }

    /** Converts between {@link #bytes} and a word whose first bit is highest, in either direction. */
    public static long reorder(long bits, boolean lsbFirst) {
        return lsbFirst ? Long.reverse(bits) : Long.reverseBytes(bits);
    }
}
