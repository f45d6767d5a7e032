/**
 * Gets code compiled before a search needs it. To <em>train</em> a vector loop is to run it on sample text until it stops
 * allocating, which is when C2 has compiled it. To <em>rehearse</em> is to do the like for a finder's scalar code.
 */
@NullMarked
package dev.bitsift.internal.warmup;

import org.jspecify.annotations.NullMarked;
