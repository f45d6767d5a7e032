/** One class for each suite of {@code bitsift bench}. Results go to standard output, and progress to standard error. */
@NullMarked
package dev.bitsift.bench.suites;

import org.jspecify.annotations.NullMarked;
