package dev.bitsift.bench.suites;

import dev.bitsift.BitText;
import dev.bitsift.bench.harness.Workload;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Random packets in one array, each with the sync word as its last 32 bits, so that a search reads all of it. */
final class Packets {
    static final String SYNC = "0x1ACFFC1D";

    private final BitText text;
    private final int bytes;
    private final int count;

    Packets(int bytes, int count) {
        this.bytes = bytes;
        this.count = count;
        ByteBuffer memory =
                ByteBuffer.wrap(Workload.random(50, bytes * count, 1).bytes());
        for (int packet = 1; packet <= count; packet++) {
            memory.putInt(packet * bytes - 4, Integer.decode(SYNC));
        }
        text = BitText.wrap(memory);
    }

    /** One view for each packet, so that no search can lean on the bytes of the next. */
    BitText[] views() {
        BitText[] views = new BitText[count];
        Arrays.setAll(views, i -> text.slice(8L * bytes * i, 8L * bytes * (i + 1)));
        return views;
    }

    long syncOffset() {
        return 8L * bytes - 32;
    }
}
