/** The tables that the suites and the record share. Each is a function of scores. */
@NullMarked
package dev.bitsift.bench.tables;

import org.jspecify.annotations.NullMarked;
