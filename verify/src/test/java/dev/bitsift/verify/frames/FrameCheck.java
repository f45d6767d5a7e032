package dev.bitsift.verify.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.FrameSync;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.frames.FrameOracle.Format;
import dev.bitsift.verify.frames.FrameOracle.Frame;
import dev.bitsift.verify.frames.FrameOracle.Result;
import dev.bitsift.verify.frames.FrameOracle.Sync;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;

/** Holds the synchronizer to the oracle: the same frames and counts, each reported by the chunk that decides it. */
final class FrameCheck {
    private static final List<Storage> STORAGES =
            List.of(Storage.ARRAY, Storage.DIRECT_BUFFER, Storage.READ_ONLY_HEAP_BUFFER);

    /** A frame as the handler sees it, and the number of bits fed by then; one more if it came from finish(). */
    private record Report(Sync sync, boolean missed, String hex, int fed) {}

    private final List<Report> reports = new ArrayList<>();
    private int fed;
    private long origin;

    /** Short syncs and frames, so that false syncs are everywhere. */
    static Result ofFalseSyncs(long seed) {
        Random random = new Random(seed);
        return new FrameCheck().run(Downlink.generate(random, 6, 30, 600), Engine.SCALAR, random);
    }

    /** A text that is longer than the synchronizer's memory. */
    static Result ofLongText(long seed) {
        Random random = new Random(seed);
        Downlink downlink = Downlink.generate(random, Downlink.pick(random, 8, 32, 100), 300, 20_000);
        return new FrameCheck().run(downlink, seed % 8 == 0 ? Engine.SIMD : Engine.SCALAR, random);
    }

    /** Returns what the oracle found. */
    private Result run(Downlink downlink, Engine engine, Random random) {
        Format format = downlink.format();
        Result expected = FrameOracle.frames(format, downlink.text());
        long missed = expected.frames().stream().filter(Frame::missed).count();
        BitOrder order = order(random);
        FrameSync sync = FrameSync.builder(
                        Variant.of(engine).finder(format.patterns(), format.rules()), format.length())
                .before(format.before())
                .confirm(format.confirm())
                .flywheel(format.flywheel())
                .order(order)
                .build(this::record);
        int length = downlink.text().length();
        for (int maxChunk : new int[] {length < 1000 ? 1 : 200, 3 * format.length(), 9000, Integer.MAX_VALUE}) {
            NavigableSet<Integer> cuts = cuts(length, maxChunk, random);
            origin = format.rules().alignment() * (random.nextLong() >>> 5);
            sync.reset(origin);
            feed(sync, view(downlink.text(), random), cuts);
            assertThat(reports)
                    .as("%s in chunks of up to %d", format, maxChunk)
                    .isEqualTo(expected.frames().stream()
                            .map(frame -> report(frame, order, cuts))
                            .toList());
            assertThat(List.of(sync.frames(), sync.missedFrames(), sync.lockLosses(), sync.position()))
                    .isEqualTo(List.of((long) reports.size(), missed, (long) expected.lockLosses(), origin + length));
        }
        return expected;
    }

    private boolean record(byte[] frame, long offset, int pattern, boolean inverted, int errors, boolean missed) {
        Sync sync = new Sync((int) (offset - origin), pattern, inverted, errors);
        return reports.add(new Report(sync, missed, HexFormat.of().formatHex(frame), fed));
    }

    private static Report report(Frame frame, BitOrder order, NavigableSet<Integer> cuts) {
        int fed = frame.decidedBy() > cuts.last() ? cuts.last() + 1 : cuts.ceiling(frame.decidedBy());
        return new Report(
                frame.sync(), frame.missed(), HexFormat.of().formatHex(Storage.pack(frame.bits(), order)), fed);
    }

    private void feed(FrameSync sync, BitText text, NavigableSet<Integer> cuts) {
        reports.clear();
        fed = 0;
        for (int cut : cuts) {
            int from = fed;
            fed = cut;
            if (cut % 3 == 0) {
                sync.feed(text, from, cut);
            } else {
                // A slice, so that no earlier bit can be read from the caller's memory.
                sync.feed(text.slice(from, cut));
            }
        }
        fed++;
        sync.finish();
    }

    private static NavigableSet<Integer> cuts(int length, int maxChunk, Random random) {
        NavigableSet<Integer> cuts = new TreeSet<>(List.of(0, length));
        for (long cut = 0; cut < length; cut += 1 + random.nextInt(maxChunk)) {
            cuts.add((int) cut);
        }
        return cuts;
    }

    private static BitText view(String text, Random random) {
        return Case.of("", text)
                .withSurroundings("1".repeat(random.nextInt(20)), "1111111")
                .withMemory(STORAGES.get(random.nextInt(STORAGES.size())), order(random))
                .view();
    }

    private static BitOrder order(Random random) {
        return random.nextBoolean() ? BitOrder.MSB_FIRST : BitOrder.LSB_FIRST;
    }
}
