/** Other ways to search bits, to measure against. Patterns are strings of 0 and 1, and each search returns its count. */
@NullMarked
package dev.bitsift.bench.peers;

import org.jspecify.annotations.NullMarked;
