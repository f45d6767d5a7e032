/** Bits in memory: the text's view, the pattern's words and the pattern syntax. */
@NullMarked
package dev.bitsift.internal.bits;

import org.jspecify.annotations.NullMarked;
