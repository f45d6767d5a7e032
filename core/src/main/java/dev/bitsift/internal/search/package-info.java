/**
 * Implements everything above the kernels, each thing once: ranges, alignment, overlap, streams, channels and threads.
 */
@NullMarked
package dev.bitsift.internal.search;

import org.jspecify.annotations.NullMarked;
