/** Reads {@code cases.txt}, which lists every table that a command measures. */
@NullMarked
package dev.bitsift.bench.cases;

import org.jspecify.annotations.NullMarked;
