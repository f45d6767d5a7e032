/**
 * The vector kernels. A {@code Kernel} class builds tables and a {@code Loop} class holds the vector code.
 *
 * <p>A vector that crosses a call which is not inlined is boxed, so the loops call no helper and are written flat.
 */
@NullMarked
package dev.bitsift.simd;

import org.jspecify.annotations.NullMarked;
