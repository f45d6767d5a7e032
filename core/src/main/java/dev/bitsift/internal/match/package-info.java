/** Matchers, which turn a kernel's candidates into matches, and the members of a set. */
@NullMarked
package dev.bitsift.internal.match;

import org.jspecify.annotations.NullMarked;
