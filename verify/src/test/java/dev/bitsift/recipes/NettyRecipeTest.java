package dev.bitsift.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitStream;
import dev.bitsift.BitView;
import dev.bitsift.verify.hot.Garbage;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.buffer.Unpooled;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The Netty recipe of docs/library.md, on the real library. */
@Tag("slow")
class NettyRecipeTest {
    private static final long SYNC_AT_BIT_3 = 0x1ACFFC1DL << 29;
    private static final int ROUNDS = 20;
    private static final int CHUNKS = 10;
    private static final BitFinder FINDER = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));

    static final class ChunkSearch {
        private final BitView view = new BitView(BitOrder.MSB_FIRST);
        private final byte[] copy = new byte[16 * 1024];

        void feed(BitStream stream, ByteBuf chunk) {
            if (chunk.hasArray()) {
                stream.feed(view.wrap(chunk.array(), chunk.arrayOffset() + chunk.readerIndex(), chunk.readableBytes()));
                return;
            }
            for (int at = chunk.readerIndex(); at < chunk.writerIndex(); at += copy.length) {
                int length = Math.min(copy.length, chunk.writerIndex() - at);
                chunk.getBytes(at, copy, 0, length);
                stream.feed(view.wrap(copy, 0, length));
            }
        }
    }

    private final ChunkSearch search = new ChunkSearch();

    @Test
    void findsSyncsThatSpanChunksOfEveryKind() {
        ByteBuf wire = Unpooled.directBuffer().writeZero(10).writeLong(SYNC_AT_BIT_3);
        wire.writeZero(16 * 1024 - 6).writeLong(SYNC_AT_BIT_3);
        List<ByteBuf> chunks = List.of(
                wire.retainedSlice(0, 11),
                Unpooled.buffer()
                        .writeZero(5)
                        .writeBytes(wire, 11, 2)
                        .slice(2, 5)
                        .skipBytes(3),
                Unpooled.wrappedBuffer(wire.retainedSlice(13, 1), wire.slice(14, wire.writerIndex() - 14)));
        List<Long> offsets = new ArrayList<>();
        BitStream stream = FINDER.newStream((offset, pattern, inverted, errors) -> offsets.add(offset));
        for (ByteBuf chunk : chunks) {
            int readable = chunk.readableBytes();
            search.feed(stream, chunk);
            assertThat(chunk.readableBytes()).isEqualTo(readable);
            chunk.release();
        }
        assertThat(offsets).containsExactly(83L, 8L * (16 * 1024 + 12) + 3);
    }

    @Test
    void makesNoGarbageOfItsOwn() {
        FINDER.warmUp();
        BitStream stream = FINDER.newStream((offset, pattern, inverted, errors) -> true);
        byte[] sink = new byte[1500];
        for (ByteBufAllocator allocator : List.of(ByteBufAllocator.DEFAULT, PooledByteBufAllocator.DEFAULT)) {
            assertThat(leastGarbage(allocator::heapBuffer, chunk -> search.feed(stream, chunk)))
                    .isZero();
            // Without Unsafe, Netty itself may allocate to read a direct buffer.
            long netty = leastGarbage(allocator::directBuffer, chunk -> chunk.getBytes(0, sink));
            assertThat(leastGarbage(allocator::directBuffer, chunk -> search.feed(stream, chunk)))
                    .isLessThanOrEqualTo(netty);
        }
        assertThat(stream.count()).isEqualTo(4 * ROUNDS * CHUNKS);
    }

    /** Of the best round of new chunks. Few rounds, so that C2 hides neither side's garbage. */
    private static long leastGarbage(Supplier<ByteBuf> allocator, Consumer<ByteBuf> reader) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long garbage = 0;
            for (int i = 0; i < CHUNKS; i++) {
                ByteBuf chunk = allocator.get().writeZero(1492).writeLong(SYNC_AT_BIT_3);
                garbage += Garbage.madeBy(() -> reader.accept(chunk));
                chunk.release();
            }
            least = Math.min(least, garbage);
        }
        return least;
    }
}
