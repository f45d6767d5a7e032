/** Gives the JIT compiler constants where it would otherwise see variables. */
@NullMarked
package dev.bitsift.internal.jit;

import org.jspecify.annotations.NullMarked;
