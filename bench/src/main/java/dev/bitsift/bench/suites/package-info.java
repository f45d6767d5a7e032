/** The commands that measure tables. Each turns its options into variables of {@code cases.txt}. */
@NullMarked
package dev.bitsift.bench.suites;

import org.jspecify.annotations.NullMarked;
