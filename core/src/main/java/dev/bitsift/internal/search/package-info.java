/** Everything above the kernels, each written once: ranges, alignment, overlap, streams, channels and threads. */
@NullMarked
package dev.bitsift.internal.search;

import org.jspecify.annotations.NullMarked;
