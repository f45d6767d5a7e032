package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Allocation;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** What it costs to wrap and search a packet when each comes in another array or buffer. */
final class PacketGarbage {
    private static final int MILLIS = 200;

    private final BitFinder finder = Finders.warm(Packets.SYNC, Engine.AUTO);
    private final Packets packets = new Packets(Packets.USUAL_BYTES);
    private final Table table = new Table("1500 bytes in", "BitText.wrap", "BitView", "ns with wrap", "with BitView");

    private PacketGarbage() {}

    static Table measure() {
        return new PacketGarbage().fill();
    }

    private Table fill() {
        BitView view = new BitView(BitOrder.MSB_FIRST);
        List<byte[]> arrays =
                Arrays.stream(packets.views()).map(BitText::toByteArray).toList();
        add("an array", arrays, BitText::wrap, view::wrap);
        add("a heap buffer", arrays.stream().map(ByteBuffer::wrap).toList(), BitText::wrap, view::wrap);
        List<ByteBuffer> direct = arrays.stream()
                .map(bytes -> ByteBuffer.allocateDirect(bytes.length).put(bytes).flip())
                .toList();
        add("a direct buffer", direct, BitText::wrap, view::wrap);
        return table;
    }

    private <T> void add(String name, List<T> memories, Function<T, BitText> wrap, Function<T, BitText> view) {
        long expected = packets.syncOffset() * memories.size();
        List<Object> row = new ArrayList<>(List.of(name));
        List<Double> nanos = new ArrayList<>();
        for (Function<T, BitText> way : List.of(wrap, view)) {
            LongSupplier search = () -> sumOfOffsets(memories, way);
            nanos.add((double) Stopwatch.best(name, expected, MILLIS, search) / memories.size());
            long before = Allocation.ofThisThread();
            Stopwatch.once(name, expected, search);
            row.add((double) (Allocation.ofThisThread() - before) / memories.size());
        }
        row.addAll(nanos);
        table.addAll(row);
    }

    // By index, because an iterator would be garbage of its own.
    private <T> long sumOfOffsets(List<T> memories, Function<T, BitText> wrap) {
        long sum = 0;
        for (int i = 0; i < memories.size(); i++) {
            sum += finder.indexOf(wrap.apply(memories.get(i)));
        }
        return sum;
    }
}
