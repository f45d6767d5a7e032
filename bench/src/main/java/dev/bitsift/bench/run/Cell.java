package dev.bitsift.bench.run;

import java.io.IOException;

/** One thing to measure. */
public interface Cell {
    /** Tells it from every other cell, in the progress and in the record. */
    String name();

    Samples measure(Effort effort) throws IOException, InterruptedException;
}
