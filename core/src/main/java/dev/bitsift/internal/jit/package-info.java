/**
 * Gives the JIT compiler constants where it would otherwise see variables, and work to compile before a user waits for
 * it.
 */
@NullMarked
package dev.bitsift.internal.jit;

import org.jspecify.annotations.NullMarked;
