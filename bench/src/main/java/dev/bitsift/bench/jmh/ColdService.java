package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitView;
import dev.bitsift.Engine;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/**
 * The process that {@link ColdStart} times. Until its clock starts it uses no lambda, stream or string concatenation,
 * because those would load classes of the JDK that the library would otherwise have to load itself.
 *
 * <p>Its arguments are the name of one of that class's benchmarks, and an engine. It reads its packets, says
 * {@link #READY}, waits for one more byte, searches, and says {@link #DONE}. Its last line is the number of bytes that
 * it has allocated.
 */
public final class ColdService {
    static final String READY = "ready";
    static final String DONE = "done";
    static final int PACKET_BYTES = 1500;

    private static final long PATIENCE_NANOS = 30_000_000_000L;
    private static final long PAUSE_NANOS = 2_000_000;

    private ColdService() {}

    public static void main(String[] arguments) throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        byte[][] packets = new byte[in.readInt()][PACKET_BYTES];
        for (byte[] packet : packets) {
            in.readFully(packet);
        }
        System.out.println(READY);
        in.readByte();
        new Searcher(packets, arguments[1]).run(arguments[0]);
        System.out.println(DONE);
        System.out.println(allocatedBytes());
    }

    /** This is a class of its own so that verifying the outer one loads nothing of the library. */
    private static final class Searcher {
        private final byte[][] packets;
        private final BitFinder finder;
        private final BitView view = new BitView(BitOrder.MSB_FIRST);
        private int next;

        Searcher(byte[][] packets, String engine) {
            this.packets = packets;
            finder = BitFinder.builder(BitPattern.of(Downlink.SYNC, Integer.SIZE))
                    .engine(Engine.valueOf(engine))
                    .build();
        }

        void run(String benchmark) {
            switch (benchmark) {
                case "firstPacket" -> search(1);
                case "thousandPackets" -> search(1000);
                case "warmUp" -> {
                    finder.warmUp();
                    search(1);
                }
                case "untilSimd" -> searchUntilSimd();
                default -> throw new IllegalArgumentException("there is no benchmark " + benchmark);
            }
        }

        private void searchUntilSimd() {
            long began = System.nanoTime();
            for (search(1); finder.engine() != Engine.SIMD; search(1)) {
                if (System.nanoTime() - began > PATIENCE_NANOS) {
                    throw new IllegalStateException("the finder stays on " + finder.describe());
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }

        private void search(int count) {
            for (int i = 0; i < count; i++) {
                long found = finder.indexOf(view.wrap(packets[next++ % packets.length]));
                if (found != 8L * PACKET_BYTES - Integer.SIZE) {
                    throw new IllegalStateException("the search gave " + found + ", but the match ends the packet");
                }
            }
        }
    }

    /** Returns what all threads have allocated, or NaN on a JDK before 17.0.9, which forgets those that have ended. */
    private static double allocatedBytes() {
        try {
            return (Long) Class.forName("com.sun.management.ThreadMXBean")
                    .getMethod("getTotalThreadAllocatedBytes")
                    .invoke(ManagementFactory.getThreadMXBean());
        } catch (ReflectiveOperationException absent) {
            return Double.NaN;
        }
    }
}
