/** The provider of the service that {@code core} looks for. */
@NullMarked
package dev.bitsift.simd;

import org.jspecify.annotations.NullMarked;
