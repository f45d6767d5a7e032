/**
 * The default algorithm's vector kernels. A kernel or prefilter class builds tables, and a loop class holds the vector
 * code.
 */
@NullMarked
package dev.bitsift.simd.kernel;

import org.jspecify.annotations.NullMarked;
