package dev.bitsift.verify.sweep;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.verify.cases.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Holds the memory for a long text.
 *
 * @param bytes the buffer through which the text is written
 * @param view wraps the same memory for a search. A {@link BitView}'s text is valid only until the bytes change.
 */
record Memory(String name, BitOrder order, ByteBuffer bytes, Supplier<BitText> view) {
    /**
     * Returns each storage that is searched in place, in each bit order. They share three buffers, so use one at a
     * time.
     */
    static List<Memory> all(int size) throws IOException {
        ByteBuffer heap = ByteBuffer.allocate(size + 3).position(3).slice();
        ByteBuffer direct = ByteBuffer.allocateDirect(size + 5).position(5).slice();
        ByteBuffer mapped;
        try (FileChannel file = Storage.temporaryFile()) {
            // The file is written first, because a full disk would otherwise show as a fault in the mapping.
            Storage.write(heap, file);
            mapped = file.map(FileChannel.MapMode.READ_WRITE, 0, size);
        }
        List<Memory> all = new ArrayList<>();
        for (BitOrder order : BitOrder.values()) {
            BitView reused = new BitView(order);
            all.add(new Memory(
                    "array", order, heap, () -> BitText.wrap(heap.array(), heap.arrayOffset(), size, order)));
            all.add(new Memory("direct buffer", order, direct, () -> BitText.wrap(direct, order)));
            all.add(new Memory("heap buffer", order, heap, () -> BitText.wrap(heap, order)));
            all.add(new Memory("read-only heap buffer", order, heap, () -> readOnly(heap, order)));
            all.add(new Memory("read-only direct buffer", order, direct, () -> readOnly(direct, order)));
            all.add(new Memory("mapped buffer", order, mapped, () -> BitText.wrap(mapped, order)));
            all.add(new Memory("direct buffer in a BitView", order, direct, () -> reused.wrap(direct)));
        }
        return all;
    }

    private static BitText readOnly(ByteBuffer buffer, BitOrder order) {
        return BitText.wrap(buffer.asReadOnlyBuffer(), order);
    }

    /** Fills the memory with copies of some bytes. */
    void fill(byte[] period) {
        bytes.put(0, period);
        for (int done = period.length; done < bytes.capacity(); done *= 2) {
            bytes.put(done, bytes, 0, Math.min(done, bytes.capacity() - done));
        }
    }

    String read(int from, int to) {
        char[] bits = new char[to - from];
        for (int bit = from; bit < to; bit++) {
            bits[bit - from] = (bytes.get(bit / 8) & mask(bit)) == 0 ? '0' : '1';
        }
        return new String(bits);
    }

    void write(int at, String bits) {
        for (int bit = at; bit < at + bits.length(); bit++) {
            int others = bytes.get(bit / 8) & ~mask(bit);
            bytes.put(bit / 8, (byte) (others | (mask(bit) * (bits.charAt(bit - at) & 1))));
        }
    }

    private int mask(int bit) {
        return order == BitOrder.LSB_FIRST ? 1 << (bit & 7) : 0x80 >> (bit & 7);
    }

    @Override
    public String toString() {
        return name + ", " + order;
    }
}
