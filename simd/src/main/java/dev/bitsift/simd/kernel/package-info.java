/** The default algorithm's vector kernels. A kernel or filter class builds tables, and a loop class holds the vector code. */
@NullMarked
package dev.bitsift.simd.kernel;

import org.jspecify.annotations.NullMarked;
