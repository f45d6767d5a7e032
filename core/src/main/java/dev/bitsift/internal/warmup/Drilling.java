package dev.bitsift.internal.warmup;

import dev.bitsift.internal.bits.Bits;
import java.util.List;

/** Runs a loop's drills on sample text in one kind of storage, and times the loop beside a scalar probe. */
final class Drilling {
    // The first half of the text holds no match, so that it can be timed.
    private static final int CLEAN_BYTES = 8 * 1024;
    private static final int PLANT_BYTES = 1021;
    private static final int MAX_REACH = 2 * 1024;
    private static final int TIMINGS = 200;

    private final VectorLoop.Drill[] drills;
    private final Bits[] texts;
    private int calls;

    Drilling(List<VectorLoop.Drill> drills, Bits.Storage storage) {
        this.drills = drills.toArray(new VectorLoop.Drill[0]);
        texts = new Bits[this.drills.length];
        for (int i = 0; i < texts.length; i++) {
            byte[] bytes = SampleText.random(2 * CLEAN_BYTES + MAX_REACH);
            for (int at = CLEAN_BYTES; at < 2 * CLEAN_BYTES; at += PLANT_BYTES) {
                SampleText.plant(this.drills[i].planted(), bytes, 8L * at + at % 8, false);
            }
            texts[i] = storage == Bits.Storage.ARRAY
                    ? Bits.of(bytes, 0, bytes.length, false)
                    : Bits.of(SampleText.buffer(bytes, storage == Bits.Storage.DIRECT_BUFFER), false);
        }
    }

    void run(int emptyCalls, int fullCalls, int maxTurns) {
        for (int i = 0; i < emptyCalls; i++) {
            drills[i % drills.length].call().find(texts[i % drills.length], CLEAN_BYTES, CLEAN_BYTES);
        }
        for (int i = 0; i < fullCalls; i++, calls++) {
            VectorLoop.Drill drill = drills[calls % drills.length];
            int turn = calls / drills.length;
            int length = drill.turnBytes() * (1 + turn % maxTurns);
            // Every fifth range holds a plant, at a place that moves.
            int from = turn % 5 == 0
                    ? CLEAN_BYTES + turn % 7 * PLANT_BYTES - turn * 37 % length
                    : turn * 61 % (CLEAN_BYTES / 2);
            drill.call().find(texts[calls % drills.length], from, from + length);
        }
        Yardstick.exercise();
    }

    /** Bytes in the time of one scalar probe. The two are timed in turns, and each by its best pass, to leave out noise. */
    double speed() {
        int turn = drills[0].turnBytes();
        int end = CLEAN_BYTES - MAX_REACH;
        long best = Long.MAX_VALUE;
        double probeNanos = Double.MAX_VALUE;
        for (int i = 0; i < TIMINGS; i++) {
            long began = System.nanoTime();
            for (int at = 1; end - at >= turn; ) {
                at = drills[0].call().find(texts[0], at, at + (end - at) / turn * turn) + turn;
            }
            best = Math.min(best, System.nanoTime() - began);
            probeNanos = Math.min(probeNanos, Yardstick.nanosPerProbe());
        }
        return end * probeNanos / Math.max(1, best);
    }
}
