package dev.bitsift.internal.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A view of bits {@code [start, end)} of an array or buffer. All internal positions count from the storage's byte 0, so
 * that kernels never add an offset. Only the owner of a reusable view may point it elsewhere.
 */
public final class Bits {
    /** Says where a text's bytes are. The JIT needs separate code for each kind of storage. */
    public enum Storage {
        ARRAY,
        DIRECT_BUFFER,
        READ_ONLY_HEAP_BUFFER,
        /** The caller's own buffer, which is used without slicing it and so may be of any class and byte order. */
        BORROWED_BUFFER;

        /** Returns this constant's index in {@link #values}. */
        @SuppressWarnings("EnumOrdinal") // The index is never stored.
        public int index() {
            return ordinal();
        }

        /** Returns the kind of storage that vectors load from, which is that of {@link Bits#source}. */
        public Storage ofSource() {
            return this == BORROWED_BUFFER ? ARRAY : this;
        }
    }

    /** The number of values that {@link #kind} can return. */
    public static final int KINDS = 2 * Storage.values().length;

    /** A little-endian view of a {@code byte[]}. */
    public static final VarHandle ARRAY_LONG =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    // The limit leaves a margin, because a vector loop counts in ints and may step one iteration past its end.
    private static final int MAX_SOURCE_BYTES = Integer.MAX_VALUE - 256;
    private static final ByteBuffer NO_BUFFER = ByteBuffer.allocate(0);

    /** Holds the handle in a class of its own, so that it is made only when a borrowed buffer is read. */
    private static final class Borrowed {
        static final VarHandle LONG = MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    }

    private final boolean lsbFirst;
    private byte @Nullable [] array;
    private ByteBuffer buffer = NO_BUFFER;
    private Object source = NO_BUFFER;
    private int sourceBytes = MAX_SOURCE_BYTES;
    private Storage storage = Storage.ARRAY;
    private int kind;
    private long start;
    private long end;
    private int firstByte;
    private int endByte;

    private Bits(boolean lsbFirst) {
        this.lsbFirst = lsbFirst;
    }

    public static Bits of(byte[] array, int offset, int length, boolean lsbFirst) {
        return new Bits(lsbFirst).pointAt(array, 8L * offset, 8L * offset + 8L * length);
    }

    public static Bits of(ByteBuffer buffer, boolean lsbFirst) {
        if (buffer.hasArray()) {
            return of(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining(), lsbFirst);
        }
        // A slice keeps its bounds whatever the caller later does to the buffer's position and limit. It is made
        // read-only because read-only buffers are of only two classes, which is as many as C2 inlines at one call site.
        ByteBuffer view = buffer.slice().asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
        Bits bits = new Bits(lsbFirst);
        bits.buffer = view;
        bits.source = Segments.vectorSource(view);
        if (Segments.isMapped(bits.source)) {
            // A compiled loop is deoptimized when it meets a second class of segment. A mapped file's segment has its
            // own class, but the segment of a view of shorts has the usual one.
            bits.source = Segments.vectorSource(view.asShortBuffer());
            bits.sourceBytes = Math.min(view.limit() & -Short.BYTES, MAX_SOURCE_BYTES);
        }
        return bits.in(view.isDirect() ? Storage.DIRECT_BUFFER : Storage.READ_ONLY_HEAP_BUFFER)
                .cover(0, 8L * view.limit());
    }

    /** Makes this a view of bits {@code [from, to)} of an array. */
    public Bits pointAt(byte[] bytes, long from, long to) {
        // These stores are skipped when possible, because each store of a reference runs the collector's barrier, whose
        // cost shows on a small packet.
        if (array == null) {
            buffer = NO_BUFFER;
            in(Storage.ARRAY);
        }
        array = bytes;
        return cover(from, to);
    }

    /** Makes this a view of a buffer from its position to its limit, which must not be lowered meanwhile. */
    public Bits borrow(ByteBuffer borrowed) {
        Staging staging = source instanceof Staging earlier ? earlier : new Staging();
        staging.forget();
        array = null;
        buffer = borrowed;
        source = staging;
        return in(Storage.BORROWED_BUFFER).cover(8L * borrowed.position(), 8L * borrowed.limit());
    }

    /** Returns a new view of storage bits {@code [from, to)}. */
    public Bits narrow(long from, long to) {
        Bits bits = new Bits(lsbFirst);
        bits.array = array;
        bits.buffer = buffer;
        bits.source = source;
        bits.sourceBytes = sourceBytes;
        return bits.in(storage).cover(from, to);
    }

    private Bits in(Storage where) {
        storage = where;
        kind = kind(where, lsbFirst);
        return this;
    }

    private Bits cover(long from, long to) {
        start = from;
        end = to;
        firstByte = (int) (from >>> 3);
        endByte = (int) ((to + 7) >>> 3);
        return this;
    }

    /** Returns the number, from 0, of this combination of storage and bit order. */
    public static int kind(Storage storage, boolean lsbFirst) {
        return 2 * storage.index() + (lsbFirst ? 1 : 0);
    }

    public int kind() {
        return kind;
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

    /**
     * Returns the end of the bytes that can be loaded from {@link #source}, which may be a few bytes before
     * {@link #endByte}.
     */
    public int endOfLoads() {
        return Math.min(endByte, sourceBytes);
    }

    public boolean lsbFirst() {
        return lsbFirst;
    }

    public Storage storage() {
        return storage;
    }

    /**
     * Makes bytes {@code [from, to)} loadable from {@link #source}, and returns the index of byte {@code from} in it.
     */
    public int expose(int from, int to) {
        return array == null && storage == Storage.BORROWED_BUFFER
                ? ((Staging) source).hold(buffer, from, to, endByte)
                : from;
    }

    /**
     * Returns the object that vectors load from after {@link #expose}. It is an array, or what
     * {@link Segments#vectorSource} made of the buffer.
     */
    public Object source() {
        byte[] heap = array;
        return heap != null ? heap : storage == Storage.BORROWED_BUFFER ? ((Staging) source).bytes() : source;
    }

    /** Returns the eight bytes from {@code at}, with the first in the low bits. All of them must lie in the view. */
    public long bytes(int at) {
        byte[] heap = array;
        return heap != null ? (long) ARRAY_LONG.get(heap, at) : bufferBytes(at);
    }

    /** Returns the same as {@link #bytes}, for a text that has no {@link #array}. */
    public long bufferBytes(int at) {
        return storage == Storage.BORROWED_BUFFER ? (long) Borrowed.LONG.get(buffer, at) : buffer.getLong(at);
    }

    /**
     * Returns the array, or null if the text is in a buffer. The tightest loops have one method for arrays and one for
     * buffers, because C2 speculates on one kind of storage in a loop, and recompiles the loop each time that it is
     * wrong.
     */
    public byte @Nullable [] array() {
        return array;
    }

    /**
     * Returns eight bytes as {@link #bytes} does, but from any position. Bytes outside the view are not read, and count
     * as zero.
     */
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
            bytes |= ((array != null ? array[(int) i] : buffer.get((int) i)) & 0xFFL) << (8 * (i - at));
        }
        return bytes;
    }

    /** Returns the 64 bits from {@code bit}, with the first highest. Bits outside the view are arbitrary. */
    public long word(long bit) {
        long at = bit >> 3;
        int shift = (int) bit & 7;
        if (at >= firstByte && at < endByte - 8L) {
            return joined(bytes((int) at), bytes((int) at + 1), shift);
        }
        return joined(paddedBytes(at), paddedBytes(at + 1), shift);
    }

    /**
     * Joins two loads that are one byte apart into a word. The bits that they share are equal, so they need no mask.
     */
    private long joined(long bytes, long oneByteOn, int shift) {
        return (reorder(bytes, lsbFirst) << shift) | (reorder(oneByteOn, lsbFirst) >>> (8 - shift));
    }

    /** Converts between {@link #bytes} and a word whose first bit is highest, in either direction. */
    public static long reorder(long bits, boolean lsbFirst) {
        return lsbFirst ? Long.reverse(bits) : Long.reverseBytes(bits);
    }
}
