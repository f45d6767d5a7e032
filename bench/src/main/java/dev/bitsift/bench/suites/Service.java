package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.MatchHandler;
import dev.bitsift.bench.harness.Allocation;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Fork;
import dev.bitsift.bench.harness.Stopwatch;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Run by {@link LatencySuite} in a new JVM: the first seconds of a service that searches packets. It uses only what
 * version 0.1.0 has, so that it also runs on a baseline's library.
 */
public final class Service {
    private static final int BATCH = 1000;
    private static final int LATER_BATCHES = 501;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final MatchHandler HANDLER = (offset, pattern, inverted, errors) -> true;

    /** Each needs a JVM of its own. Counting garbage loads classes that warm-up needs too, which would shorten its time. */
    enum Phase {
        SWITCH,
        GARBAGE,
        PACKETS;

        List<String> figures() {
            return switch (this) {
                case SWITCH -> List.of("first build() until SIMD, ms");
                case GARBAGE -> List.of("garbage until SIMD, MB");
                case PACKETS ->
                    List.of(
                            "warmUp() in a cold JVM, ms",
                            "garbage of that warmUp(), MB",
                            "feed, p99 of the first 1000 after it, ns",
                            "feed, p99 of 1000 later, ns",
                            "scan, mean ns",
                            "feed, mean ns");
            };
        }
    }

    private Service() {}

    public static void main(String[] args) {
        switch (Phase.valueOf(args[0])) {
            case SWITCH -> Fork.report(millisUntilSimd(() -> {}));
            case GARBAGE -> {
                Allocation allocation = new Allocation();
                long before = allocation.ofAllThreads();
                boolean switched = !Double.isNaN(millisUntilSimd(allocation::ofAllThreads));
                Fork.report(switched ? (allocation.ofAllThreads() - before) / 1e6 : Double.NaN);
            }
            case PACKETS -> packets();
        }
    }

    /** A packet arrives every few milliseconds. NaN if the finder stays on scalar code. */
    private static double millisUntilSimd(Runnable meanwhile) {
        Packets packets = new Packets(Packets.USUAL_BYTES, 1);
        BitText packet = packets.views()[0];
        long began = System.nanoTime();
        BitFinder finder = Finders.builder(Packets.SYNC, Engine.AUTO).build();
        while (finder.engine() != Engine.SIMD) {
            if (System.nanoTime() - began > PATIENCE_NANOS) {
                return Double.NaN;
            }
            Stopwatch.check("indexOf", packets.syncOffset(), finder.indexOf(packet));
            meanwhile.run();
            LockSupport.parkNanos(POLL_NANOS);
        }
        return (System.nanoTime() - began) / 1e6;
    }

    private static void packets() {
        compileTheTimer();
        Allocation allocation = new Allocation();
        long allocated = allocation.ofAllThreads();
        long began = System.nanoTime();
        BitFinder finder = Finders.warm(Packets.SYNC, Engine.AUTO);
        double warmUpMillis = (System.nanoTime() - began) / 1e6;
        double garbage = (allocation.ofAllThreads() - allocated) / 1e6;

        BitText[] traffic = new Packets(Packets.USUAL_BYTES).traffic();
        BitStream stream = finder.newStream(HANDLER);
        Consumer<BitText> feed = stream::feed;
        double first = p99(traffic, 0, feed);
        double[] later = new double[LATER_BATCHES];
        Arrays.setAll(later, batch -> p99(traffic, batch * BATCH, feed));
        Arrays.sort(later);
        Stopwatch.check("feed", (1L + LATER_BATCHES) * BATCH, stream.count());

        double scans = Stopwatch.best("scan", traffic.length, 300, () -> scanAll(finder, traffic));
        double feeds = Stopwatch.best("feed", traffic.length, 300, () -> feedAll(stream, traffic));
        Fork.report(
                warmUpMillis, garbage, first, later[LATER_BATCHES / 2], scans / traffic.length, feeds / traffic.length);
    }

    /** With three classes of search, after which C2 stops betting on the class, and so loses no bet on the real one. */
    private static void compileTheTimer() {
        List<Consumer<BitText>> idle = List.of(text -> {}, text -> {}, text -> {});
        BitText[] none = new BitText[1];
        for (int batch = 0; batch < 1000; batch++) {
            p99(none, 0, idle.get(batch % idle.size()));
        }
    }

    private static double p99(BitText[] traffic, int first, Consumer<BitText> search) {
        long[] nanos = new long[BATCH];
        for (int i = 0; i < BATCH; i++) {
            BitText packet = traffic[(first + i) % traffic.length];
            long began = System.nanoTime();
            search.accept(packet);
            nanos[i] = System.nanoTime() - began;
        }
        Arrays.sort(nanos);
        return (double) nanos[BATCH / 100 * 99];
    }

    private static long scanAll(BitFinder finder, BitText[] traffic) {
        long matches = 0;
        for (BitText packet : traffic) {
            matches += finder.scan(packet, HANDLER);
        }
        return matches;
    }

    private static long feedAll(BitStream stream, BitText[] traffic) {
        stream.reset();
        for (BitText packet : traffic) {
            stream.feed(packet);
        }
        return stream.count();
    }
}
