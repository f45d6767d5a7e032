/** Scalar kernels, and the tables that they share with the vector kernels. A kernel skips to where a match may start. */
@NullMarked
package dev.bitsift.internal.kernel;

import org.jspecify.annotations.NullMarked;
