package dev.bitsift.recipes;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.verify.hot.Garbage;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.agrona.BufferUtil;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.ExpandableDirectByteBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The Agrona recipe of docs/library.md, on the real library. */
@Tag("slow")
class AgronaRecipeTest {
    private static final long SYNC_AT_BIT_3 = 0x1ACFFC1DL << 29;

    static final class Messages {
        private final BitView view = new BitView(BitOrder.MSB_FIRST);
        private final ExpandableArrayBuffer copy = new ExpandableArrayBuffer();

        BitText wrap(DirectBuffer buffer, int index, int length) {
            buffer.boundsCheck(index, length);
            byte[] array = buffer.byteArray(); // for each message: a buffer that grows replaces its array
            if (array != null) {
                return view.wrap(array, buffer.wrapAdjustment() + index, length);
            }
            copy.putBytes(0, buffer, index, length);
            return view.wrap(copy.byteArray(), 0, length);
        }
    }

    private final BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
    private final Messages messages = new Messages();
    // A field, so that it outlives the buffer that knows only its address.
    private final ByteBuffer memory = ByteBuffer.allocateDirect(2000);

    @Test
    void findsASyncInEveryKindOfBufferWithoutGarbage() {
        finder.warmUp();
        Map<String, Runnable> searches = new LinkedHashMap<>();
        for (MutableDirectBuffer buffer : List.of(
                new UnsafeBuffer(new byte[2000], 16, 1600),
                new UnsafeBuffer(ByteBuffer.allocate(2000).position(7).slice().limit(0), 16, 1600),
                new UnsafeBuffer(ByteBuffer.allocateDirect(2000).limit(0), 16, 1600),
                new UnsafeBuffer(BufferUtil.address(memory), 1600),
                new ExpandableArrayBuffer(1600),
                new ExpandableDirectByteBuffer(1600))) {
            buffer.putLong(1004, SYNC_AT_BIT_3, BIG_ENDIAN);
            assertThat(finder.indexOf(messages.wrap(buffer, 4, 1500))).isEqualTo(8003);
            assertThatThrownBy(() -> messages.wrap(buffer, 104, 1500)).isInstanceOf(IndexOutOfBoundsException.class);
            searches.put("buffer " + searches.size(), () -> finder.indexOf(messages.wrap(buffer, 4, 1500)));
        }
        Garbage.assertNoneOnceWarm(searches);
    }

    @Test
    void seesAnExpandableBufferAfterItHasGrown() {
        for (MutableDirectBuffer buffer : List.of(new ExpandableArrayBuffer(32), new ExpandableDirectByteBuffer(32))) {
            assertThat(finder.count(messages.wrap(buffer, 0, 32))).isZero();
            buffer.putLong(100_000, SYNC_AT_BIT_3, BIG_ENDIAN);
            buffer.putLong(8, SYNC_AT_BIT_3, BIG_ENDIAN);
            assertThat(finder.indexOf(messages.wrap(buffer, 0, 32))).isEqualTo(67);
            assertThat(finder.findAll(messages.wrap(buffer, 0, 100_008)).toArray())
                    .containsExactly(67, 800_003);
        }
    }
}
