/**
 * Implements Faro and Lecroq's algorithms and their Boyer-Moore baseline. Each uses the paper's names, and is written
 * once for all k.
 */
@NullMarked
package dev.bitsift.internal.paper;

import org.jspecify.annotations.NullMarked;
