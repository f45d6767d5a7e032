package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Needle;

/**
 * Describes a sample use of a loop, on which the loop is warmed up. Together, a loop's samples must take each of its
 * branches, because the first use of a branch that C2 never saw deoptimizes the loop.
 *
 * @param planted the bits that the sample text must hold for the loop to find a candidate
 */
public record WarmUpSample(LoopTables tables, Needle planted) {}
