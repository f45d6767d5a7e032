/**
 * Holds what {@code core} knows of {@code bitsift-simd}: the service that it provides, whether that can run here,
 * and the {@link dev.bitsift.internal.vector.Strategy} in which either module offers code to the planner.
 */
@NullMarked
package dev.bitsift.internal.vector;

import org.jspecify.annotations.NullMarked;
