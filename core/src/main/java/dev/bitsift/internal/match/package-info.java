/** Verifiers: they turn a kernel's candidates into matches. */
@NullMarked
package dev.bitsift.internal.match;

import org.jspecify.annotations.NullMarked;
