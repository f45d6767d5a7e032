package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Needle;

/**
 * A sample use of a loop. A loop's drills must take each of its branches, because the first use of a branch that C2 never
 * saw makes the loop cold again.
 *
 * @param planted what the sample text must hold for the loop to stop
 */
public record Drill(Pass pass, Needle planted) {}
