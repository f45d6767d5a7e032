/**
 * Holds what {@code core} knows of {@code bitsift-simd}: the service that it provides, and whether that can run here.
 */
@NullMarked
package dev.bitsift.internal.vector;

import org.jspecify.annotations.NullMarked;
