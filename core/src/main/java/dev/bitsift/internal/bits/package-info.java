/** Holds bits in memory: the view of a text, the words of a pattern, and the pattern syntax. */
@NullMarked
package dev.bitsift.internal.bits;

import org.jspecify.annotations.NullMarked;
