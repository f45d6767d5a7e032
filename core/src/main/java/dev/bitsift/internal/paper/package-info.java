/** Faro and Lecroq's algorithms and their Boyer-Moore baseline, under the paper's names, each written once over k. */
@NullMarked
package dev.bitsift.internal.paper;

import org.jspecify.annotations.NullMarked;
