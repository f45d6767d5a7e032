/** Texts, patterns and packets to search, and their right answers. */
@NullMarked
package dev.bitsift.bench.harness;

import org.jspecify.annotations.NullMarked;
