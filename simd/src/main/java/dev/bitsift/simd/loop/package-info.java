/**
 * Holds what all vector loops share: how one is written, called, copied and warmed up. A warm-up runs a loop
 * on sample text until it stops allocating, which is when C2 has compiled it.
 */
@NullMarked
package dev.bitsift.simd.loop;

import org.jspecify.annotations.NullMarked;
