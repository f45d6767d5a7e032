package dev.bitsift.internal.warmup;

import dev.bitsift.internal.bits.Bits;
import java.util.List;

/** Runs a loop's drills on sample text in one kind of storage, and times the loop beside the {@link Yardstick}. */
final class Drilling {
    // The first part of the text holds no match, so that it can be timed.
    private static final int CLEAN_BYTES = 24 * 1024;
    private static final int PLANTED_BYTES = 8 * 1024;
    private static final int PLANT_BYTES = 1021;
    private static final int MAX_REACH = 2 * 1024;
    // C2 unrolls a loop no further than the turns that it has seen in a call.
    private static final int MAX_TURNS = 24;
    private static final int MAX_RANGE_BYTES = 4 * 1024;
    private static final int TIMINGS = 100;

    private final VectorLoop.Drill[] drills;
    private final Bits[] texts;
    private final Yardstick yardstick = new Yardstick();
    private int calls;
    private int turnsOwed;

    Drilling(List<VectorLoop.Drill> drills, Bits.Storage storage) {
        this.drills = drills.toArray(new VectorLoop.Drill[0]);
        texts = new Bits[this.drills.length];
        for (int i = 0; i < texts.length; i++) {
            byte[] bytes = SampleText.random(CLEAN_BYTES + PLANTED_BYTES + MAX_REACH);
            for (int at = CLEAN_BYTES; at < CLEAN_BYTES + PLANTED_BYTES; at += PLANT_BYTES) {
                SampleText.plant(this.drills[i].planted(), bytes, 8L * at + at % 8, false);
            }
            texts[i] = storage == Bits.Storage.ARRAY
                    ? Bits.of(bytes, 0, bytes.length, false)
                    : Bits.of(SampleText.buffer(bytes, storage == Bits.Storage.DIRECT_BUFFER), false);
        }
    }

    /** Makes so many calls on no text, then calls that take about so many turns in all. */
    void run(int emptyCalls, int turns) {
        for (int i = 0; i < emptyCalls; i++) {
            drills[i % drills.length].call().find(texts[i % drills.length], CLEAN_BYTES, CLEAN_BYTES);
        }
        for (turnsOwed += turns; turnsOwed > 0; calls++) {
            VectorLoop.Drill drill = drills[calls % drills.length];
            int call = calls / drills.length;
            int length = drill.turnBytes() * (1 + call * 7 % Math.min(MAX_TURNS, MAX_RANGE_BYTES / drill.turnBytes()));
            // Every third range holds a plant, at a place that moves.
            int from = call % 3 == 0
                    ? CLEAN_BYTES + call % 4 * PLANT_BYTES - call * 389 % length
                    : call * 61 % (CLEAN_BYTES - MAX_RANGE_BYTES);
            int stop = drill.call().find(texts[calls % drills.length], from, from + length);
            turnsOwed -= Math.max(1, (stop - from) / drill.turnBytes());
        }
        yardstick.exercise();
    }

    /** The loop and the yardstick are timed in turns, and each by its best pass, to leave out noise. */
    double speed() {
        int turn = drills[0].turnBytes();
        int end = CLEAN_BYTES - MAX_REACH;
        long best = Long.MAX_VALUE;
        double unitNanos = Double.MAX_VALUE;
        for (int i = 0; i < TIMINGS; i++) {
            long began = System.nanoTime();
            for (int at = 1; end - at >= turn; ) {
                at = drills[0].call().find(texts[0], at, at + (end - at) / turn * turn) + turn;
            }
            best = Math.min(best, System.nanoTime() - began);
            unitNanos = Math.min(unitNanos, yardstick.nanosPerByte());
        }
        return end * unitNanos / Math.max(1, best);
    }
}
