/**
 * Holds what all vector loops share: how one is written, called, copied and trained. To <em>train</em> a loop is to run
 * it on sample text until it stops allocating, which is when C2 has compiled it.
 */
@NullMarked
package dev.bitsift.simd.loop;

import org.jspecify.annotations.NullMarked;
