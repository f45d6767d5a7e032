/** The paper's algorithms in lanes. */
@NullMarked
package dev.bitsift.simd.lanes;

import org.jspecify.annotations.NullMarked;
