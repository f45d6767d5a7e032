package dev.bitsift.bench.suites;

import dev.bitsift.BitText;
import dev.bitsift.bench.harness.Workload;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Random packets in one array, each with the sync word as its last 32 bits, so that a search reads all of it. */
final class Packets {
    static final String SYNC = "0x1ACFFC1D";

    /** An Ethernet payload. */
    static final int USUAL_BYTES = 1500;

    // A packet that has just arrived is in the cache, so all of them must fit there.
    private static final int CACHED_BYTES = 300_000;

    private final BitText text;
    private final int bytes;
    private final int count;

    Packets(int bytes) {
        this(bytes, Math.max(1, CACHED_BYTES / bytes));
    }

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

    /** {@link Workload#DISTINCT_BYTES} of packets drawn at random, so that a branch predictor cannot learn their order. */
    BitText[] traffic() {
        BitText[] views = views();
        return new SplittableRandom(1)
                .ints(Workload.DISTINCT_BYTES / bytes, 0, count)
                .mapToObj(i -> views[i])
                .toArray(BitText[]::new);
    }

    long syncOffset() {
        return 8L * bytes - 32;
    }
}
