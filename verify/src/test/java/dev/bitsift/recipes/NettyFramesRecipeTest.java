package dev.bitsift.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitView;
import dev.bitsift.FrameSync;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Netty recipe of docs/frames.md, on the real library. */
class NettyFramesRecipeTest {
    static final class FrameDecoder extends SimpleChannelInboundHandler<ByteBuf> {
        private final BitView view = new BitView(BitOrder.MSB_FIRST);
        private final FrameSync sync;
        private ChannelHandlerContext context;

        FrameDecoder(FrameSync.Builder frames) {
            sync = frames.buildWithListener(frame -> {
                int size = (frame.length() + 7) / 8;
                context.fireChannelRead(context.alloc().buffer(size).writeBytes(frame.bytes(), 0, size));
                return true;
            });
        }

        @Override
        public void handlerAdded(ChannelHandlerContext ctx) {
            context = ctx;
        }

        @Override
        protected void channelRead0(ChannelHandlerContext ctx, ByteBuf chunk) {
            for (ByteBuffer part : chunk.nioBuffers()) {
                sync.feed(view.wrap(part));
            }
        }

        @Override
        public void channelInactive(ChannelHandlerContext ctx) {
            sync.finish();
            ctx.fireChannelInactive();
        }
    }

    // The third burst claims 32 bytes that never come, so the fourth waits behind it until the channel closes.
    private static final String BURSTS = "eb9001aa" + "eb9003bbccdd" + "eb9020" + "eb9002eeff";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 100})
    void passesOnEachFrameAndReleasesEachChunk(int chunkBytes) {
        EmbeddedChannel channel = new EmbeddedChannel(new FrameDecoder(
                FrameSync.builder(BitFinder.of(BitPattern.parse("0xEB90")), 800).lengthField(0, 8)));
        byte[] wire = HexFormat.of().parseHex("0" + BURSTS + "0"); // No frame begins a byte.
        for (int at = 0; at < wire.length; at += chunkBytes) {
            ByteBuf chunk = chunk(wire, at, Math.min(chunkBytes, wire.length - at));
            channel.writeInbound(chunk);
            assertThat(chunk.refCnt()).isZero();
        }
        assertThat(received(channel)).containsExactly("eb9001aa", "eb9003bbccdd");

        channel.finish();
        assertThat(received(channel)).containsExactly("eb9002eeff");
    }

    /** Returns a chunk with one byte in direct memory, and any others on the heap. */
    private static ByteBuf chunk(byte[] wire, int at, int length) {
        ByteBuf first = Unpooled.directBuffer().writeByte(wire[at]);
        return length == 1 ? first : Unpooled.wrappedBuffer(first, Unpooled.copiedBuffer(wire, at + 1, length - 1));
    }

    private static List<String> received(EmbeddedChannel channel) {
        List<String> frames = new ArrayList<>();
        for (ByteBuf frame = channel.readInbound(); frame != null; frame = channel.readInbound()) {
            frames.add(ByteBufUtil.hexDump(frame));
            frame.release();
        }
        return frames;
    }
}
