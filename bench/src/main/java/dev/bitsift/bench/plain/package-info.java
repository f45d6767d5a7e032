/**
 * Hash and Skip as one-purpose loops, to show how much of the library's time is its own plumbing. They only count, only
 * in an array whose most significant bit comes first, and need spare bytes after the text.
 */
@NullMarked
package dev.bitsift.bench.plain;

import org.jspecify.annotations.NullMarked;
