package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.internal.bits.SampleText;
import java.util.ArrayList;
import java.util.List;

/** Runs a loop's {@link WarmUpSample}s on sample text in one kind of storage. */
final class SampleRunner implements AutoCloseable {
    // The first part of the text holds no match.
    private static final int CLEAN_BYTES = 8 * 1024;
    private static final int PLANTED_BYTES = 8 * 1024;
    private static final int PLANT_BYTES = 1021;
    private static final int CALLS_A_PLANT = 3;
    private static final int MAX_REACH = 2 * 1024;
    // C2 unrolls a loop no further than the number of iterations that it has seen in a call.
    private static final int MAX_ITERATIONS = 24;

    private final SampleMemory memory = new SampleMemory();
    // The lists are parallel, so each sample's tables appear once for each of its texts.
    private final List<LoopTables> tables = new ArrayList<>();
    private final List<Bits> texts = new ArrayList<>();
    private int calls;
    private int iterationsOwed;

    SampleRunner(List<WarmUpSample> samples, Bits.Storage storage) {
        for (WarmUpSample sample : samples) {
            byte[] bytes = SampleText.random(CLEAN_BYTES + PLANTED_BYTES + MAX_REACH);
            for (int at = CLEAN_BYTES; at < CLEAN_BYTES + PLANTED_BYTES; at += PLANT_BYTES) {
                SampleText.plant(sample.planted(), bytes, 8L * at + at % 8, false);
            }
            for (Bits text : memory.copies(bytes, storage, false)) {
                tables.add(sample.tables());
                texts.add(text);
            }
        }
    }

    /** Returns enough iterations for each sample to meet a planted pattern in each of its texts. */
    int iterationsForEveryBranch() {
        return tables.size() * CALLS_A_PLANT * MAX_ITERATIONS;
    }

    /** Makes {@code emptyCalls} calls on an empty range, then calls that take about {@code iterations} iterations in all. */
    void run(int emptyCalls, int iterations) {
        for (int i = 0; i < emptyCalls; i++) {
            tables.get(0).run(texts.get(0), CLEAN_BYTES, CLEAN_BYTES);
        }
        for (iterationsOwed += iterations; iterationsOwed > 0; calls++) {
            LoopTables current = tables.get(calls % tables.size());
            int call = calls / tables.size();
            int length = current.iterationBytes * (1 + call * 7 % MAX_ITERATIONS);
            // The planted pattern's place in the range moves from call to call.
            int from = call % CALLS_A_PLANT == 0
                    ? CLEAN_BYTES + call % 4 * PLANT_BYTES - call * 389 % length
                    : call * 61 % (CLEAN_BYTES - length);
            current.run(texts.get(calls % texts.size()), from, from + length);
            iterationsOwed -= length / current.iterationBytes;
        }
    }

    @Override
    public void close() {
        memory.close();
    }
}
